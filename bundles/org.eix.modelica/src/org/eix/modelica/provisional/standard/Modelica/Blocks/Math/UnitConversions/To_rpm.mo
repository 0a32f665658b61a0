within Modelica.Blocks.Math.UnitConversions;
block To_rpm "From radians per second to turns per minute"
  extends Interfaces.PartialConversionBlock(u(unit = "rad/s"), y(unit = "rev/min"));
equation
  y = Units.Conversions.to_rpm(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "rad/s", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "rev/min", textColor = {45, 62, 80})}));
end To_rpm;
