within Modelica.Blocks;
package Discrete "Blocks that sample their inputs"
end Discrete;
