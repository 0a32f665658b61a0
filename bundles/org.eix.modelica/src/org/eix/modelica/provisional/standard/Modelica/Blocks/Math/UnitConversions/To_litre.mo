within Modelica.Blocks.Math.UnitConversions;
block To_litre "From cubic metres to litres"
  extends Interfaces.PartialConversionBlock(u(unit = "m3"), y(unit = "l"));
equation
  y = Units.Conversions.to_litre(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "m3", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "l", textColor = {45, 62, 80})}));
end To_litre;
