within Modelica.Blocks.Math.UnitConversions;
block From_minute "From minutes to seconds"
  extends Interfaces.PartialConversionBlock(u(unit = "min"), y(unit = "s"));
equation
  y = Units.Conversions.from_minute(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "min", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "s", textColor = {45, 62, 80})}));
end From_minute;
