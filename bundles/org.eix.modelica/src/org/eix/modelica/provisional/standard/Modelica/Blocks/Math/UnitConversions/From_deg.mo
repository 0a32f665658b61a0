within Modelica.Blocks.Math.UnitConversions;
block From_deg "From degrees to radians"
  extends Interfaces.PartialConversionBlock(u(unit = "deg"), y(unit = "rad"));
equation
  y = Units.Conversions.from_deg(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "deg", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "rad", textColor = {45, 62, 80})}));
end From_deg;
