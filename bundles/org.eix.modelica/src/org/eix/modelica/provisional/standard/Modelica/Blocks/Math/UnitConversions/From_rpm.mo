within Modelica.Blocks.Math.UnitConversions;
block From_rpm "From turns per minute to radians per second"
  extends Interfaces.PartialConversionBlock(u(unit = "rev/min"), y(unit = "rad/s"));
equation
  y = Units.Conversions.from_rpm(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "rev/min", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "rad/s", textColor = {45, 62, 80})}));
end From_rpm;
