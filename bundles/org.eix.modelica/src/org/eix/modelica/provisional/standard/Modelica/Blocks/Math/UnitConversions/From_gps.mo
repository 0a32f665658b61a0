within Modelica.Blocks.Math.UnitConversions;
block From_gps "From grams per second to kilograms per second"
  extends Interfaces.PartialConversionBlock(u(unit = "g/s"), y(unit = "kg/s"));
equation
  y = Units.Conversions.from_gps(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "g/s", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "kg/s", textColor = {45, 62, 80})}));
end From_gps;
