within Modelica;
package Utilities "Functions on files"
end Utilities;
