within Modelica.Blocks;
package Sources "Blocks that make signals"
end Sources;
