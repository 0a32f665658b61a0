within Modelica.Blocks.Math.UnitConversions;
block To_gps "From kilograms per second to grams per second"
  extends Interfaces.PartialConversionBlock(u(unit = "kg/s"), y(unit = "g/s"));
equation
  y = Units.Conversions.to_gps(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "kg/s", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "g/s", textColor = {45, 62, 80})}));
end To_gps;
