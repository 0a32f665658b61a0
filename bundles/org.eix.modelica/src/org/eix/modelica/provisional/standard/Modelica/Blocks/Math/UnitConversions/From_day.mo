within Modelica.Blocks.Math.UnitConversions;
block From_day "From days to seconds"
  extends Interfaces.PartialConversionBlock(u(unit = "d"), y(unit = "s"));
equation
  y = Units.Conversions.from_day(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "d", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "s", textColor = {45, 62, 80})}));
end From_day;
