within Modelica.Blocks.Math.UnitConversions;
block To_kWh "From joules to kilowatt-hours"
  extends Interfaces.PartialConversionBlock(u(unit = "J"), y(unit = "kW.h"));
equation
  y = Units.Conversions.to_kWh(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "J", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "kW.h", textColor = {45, 62, 80})}));
end To_kWh;
