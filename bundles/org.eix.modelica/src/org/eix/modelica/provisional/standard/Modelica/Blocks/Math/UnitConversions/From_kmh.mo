within Modelica.Blocks.Math.UnitConversions;
block From_kmh "From kilometres per hour to metres per second"
  extends Interfaces.PartialConversionBlock(u(unit = "km/h"), y(unit = "m/s"));
equation
  y = Units.Conversions.from_kmh(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "km/h", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "m/s", textColor = {45, 62, 80})}));
end From_kmh;
