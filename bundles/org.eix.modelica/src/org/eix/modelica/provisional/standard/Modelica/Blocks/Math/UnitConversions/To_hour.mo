within Modelica.Blocks.Math.UnitConversions;
block To_hour "From seconds to hours"
  extends Interfaces.PartialConversionBlock(u(unit = "s"), y(unit = "h"));
equation
  y = Units.Conversions.to_hour(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "s", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "h", textColor = {45, 62, 80})}));
end To_hour;
