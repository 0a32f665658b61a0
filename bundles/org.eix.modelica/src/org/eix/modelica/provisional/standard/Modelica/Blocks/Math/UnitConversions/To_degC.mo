within Modelica.Blocks.Math.UnitConversions;
block To_degC "From kelvin to degrees Celsius"
  extends Interfaces.PartialConversionBlock(u(unit = "K"), y(unit = "degC"));
equation
  y = Units.Conversions.to_degC(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "K", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "degC", textColor = {45, 62, 80})}));
end To_degC;
