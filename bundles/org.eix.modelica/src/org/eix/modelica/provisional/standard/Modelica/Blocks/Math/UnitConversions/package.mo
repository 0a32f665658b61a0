within Modelica.Blocks.Math;
package UnitConversions "Blocks that convert to and from SI units"
end UnitConversions;
