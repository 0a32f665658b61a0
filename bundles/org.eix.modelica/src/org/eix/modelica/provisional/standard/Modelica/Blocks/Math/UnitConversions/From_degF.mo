within Modelica.Blocks.Math.UnitConversions;
block From_degF "From degrees Fahrenheit to kelvin"
  extends Interfaces.PartialConversionBlock(u(unit = "degF"), y(unit = "K"));
equation
  y = Units.Conversions.from_degF(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "degF", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "K", textColor = {45, 62, 80})}));
end From_degF;
