within Modelica.Blocks.Math.UnitConversions;
block To_day "From seconds to days"
  extends Interfaces.PartialConversionBlock(u(unit = "s"), y(unit = "d"));
equation
  y = Units.Conversions.to_day(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "s", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "d", textColor = {45, 62, 80})}));
end To_day;
