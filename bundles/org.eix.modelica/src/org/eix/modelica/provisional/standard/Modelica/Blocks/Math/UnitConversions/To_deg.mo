within Modelica.Blocks.Math.UnitConversions;
block To_deg "From radians to degrees"
  extends Interfaces.PartialConversionBlock(u(unit = "rad"), y(unit = "deg"));
equation
  y = Units.Conversions.to_deg(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "rad", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "deg", textColor = {45, 62, 80})}));
end To_deg;
