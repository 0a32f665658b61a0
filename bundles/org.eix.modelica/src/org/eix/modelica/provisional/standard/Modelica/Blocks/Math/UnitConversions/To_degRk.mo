within Modelica.Blocks.Math.UnitConversions;
block To_degRk "From kelvin to degrees Rankine"
  extends Interfaces.PartialConversionBlock(u(unit = "K"), y(unit = "degRk"));
equation
  y = Units.Conversions.to_degRk(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "K", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "degRk", textColor = {45, 62, 80})}));
end To_degRk;
