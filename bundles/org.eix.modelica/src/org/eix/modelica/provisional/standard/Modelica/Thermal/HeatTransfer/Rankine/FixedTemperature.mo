within Modelica.Thermal.HeatTransfer.Rankine;
model FixedTemperature "Holds a steady temperature in degrees Rankine"
  extends Icons.FixedTemperature;
  parameter Units.NonSI.Temperature_degRk T "Of the boundary";
  Interfaces.HeatPort_b port "The boundary"
    annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
equation
  port.T = Units.Conversions.from_degRk(T);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-90, -20}, {50, 50}}, textString = "degRk", textColor = {45, 62, 80}),
        Text(extent = {{-150, -130}, {150, -90}}, textString = "%T", textColor = {45, 62, 80})}));
end FixedTemperature;
