within Modelica.Blocks.Math.UnitConversions;
block To_kmh "From metres per second to kilometres per hour"
  extends Interfaces.PartialConversionBlock(u(unit = "m/s"), y(unit = "km/h"));
equation
  y = Units.Conversions.to_kmh(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "m/s", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "km/h", textColor = {45, 62, 80})}));
end To_kmh;
