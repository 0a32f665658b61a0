within Modelica.Blocks.Math.UnitConversions;
block To_bar "From pascals to bars"
  extends Interfaces.PartialConversionBlock(u(unit = "Pa"), y(unit = "bar"));
equation
  y = Units.Conversions.to_bar(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "Pa", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "bar", textColor = {45, 62, 80})}));
end To_bar;
