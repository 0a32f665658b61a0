within Modelica.Blocks.Math.UnitConversions;
block From_bar "From bars to pascals"
  extends Interfaces.PartialConversionBlock(u(unit = "bar"), y(unit = "Pa"));
equation
  y = Units.Conversions.from_bar(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "bar", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "Pa", textColor = {45, 62, 80})}));
end From_bar;
