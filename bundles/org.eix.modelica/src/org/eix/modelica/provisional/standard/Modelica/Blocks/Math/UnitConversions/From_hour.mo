within Modelica.Blocks.Math.UnitConversions;
block From_hour "From hours to seconds"
  extends Interfaces.PartialConversionBlock(u(unit = "h"), y(unit = "s"));
equation
  y = Units.Conversions.from_hour(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "h", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "s", textColor = {45, 62, 80})}));
end From_hour;
