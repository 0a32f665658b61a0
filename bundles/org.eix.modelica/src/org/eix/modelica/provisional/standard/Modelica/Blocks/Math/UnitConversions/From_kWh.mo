within Modelica.Blocks.Math.UnitConversions;
block From_kWh "From kilowatt-hours to joules"
  extends Interfaces.PartialConversionBlock(u(unit = "kW.h"), y(unit = "J"));
equation
  y = Units.Conversions.from_kWh(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "kW.h", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "J", textColor = {45, 62, 80})}));
end From_kWh;
