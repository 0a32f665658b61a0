within Modelica.Blocks;
package Logical "Logic, comparisons and switches"
end Logical;
