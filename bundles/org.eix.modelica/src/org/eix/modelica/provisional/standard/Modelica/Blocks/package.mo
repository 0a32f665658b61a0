within Modelica;
package Blocks "Blocks that make and process signals"
end Blocks;
