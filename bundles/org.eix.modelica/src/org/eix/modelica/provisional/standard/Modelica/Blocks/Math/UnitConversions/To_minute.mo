within Modelica.Blocks.Math.UnitConversions;
block To_minute "From seconds to minutes"
  extends Interfaces.PartialConversionBlock(u(unit = "s"), y(unit = "min"));
equation
  y = Units.Conversions.to_minute(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "s", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "min", textColor = {45, 62, 80})}));
end To_minute;
