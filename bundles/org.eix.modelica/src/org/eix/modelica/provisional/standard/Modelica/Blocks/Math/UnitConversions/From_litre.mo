within Modelica.Blocks.Math.UnitConversions;
block From_litre "From litres to cubic metres"
  extends Interfaces.PartialConversionBlock(u(unit = "l"), y(unit = "m3"));
equation
  y = Units.Conversions.from_litre(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "l", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "m3", textColor = {45, 62, 80})}));
end From_litre;
