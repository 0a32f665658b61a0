within Modelica.Thermal.HeatTransfer.Sources;
model FixedTemperature "Holds a steady temperature"
  extends Icons.FixedTemperature;
  parameter SI.Temperature T "Of the boundary";
  Interfaces.HeatPort_b port "The boundary"
    annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
equation
  port.T = T;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-90, -20}, {50, 50}}, textString = "K", textColor = {45, 62, 80}),
        Text(extent = {{-150, -130}, {150, -90}}, textString = "%T", textColor = {45, 62, 80})}));
end FixedTemperature;
