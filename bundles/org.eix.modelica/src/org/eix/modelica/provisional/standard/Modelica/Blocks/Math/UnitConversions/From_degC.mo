within Modelica.Blocks.Math.UnitConversions;
block From_degC "From degrees Celsius to kelvin"
  extends Interfaces.PartialConversionBlock(u(unit = "degC"), y(unit = "K"));
equation
  y = Units.Conversions.from_degC(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "degC", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "K", textColor = {45, 62, 80})}));
end From_degC;
