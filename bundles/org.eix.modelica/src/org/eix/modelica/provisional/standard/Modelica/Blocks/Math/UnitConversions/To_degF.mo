within Modelica.Blocks.Math.UnitConversions;
block To_degF "From kelvin to degrees Fahrenheit"
  extends Interfaces.PartialConversionBlock(u(unit = "K"), y(unit = "degF"));
equation
  y = Units.Conversions.to_degF(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "K", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "degF", textColor = {45, 62, 80})}));
end To_degF;
