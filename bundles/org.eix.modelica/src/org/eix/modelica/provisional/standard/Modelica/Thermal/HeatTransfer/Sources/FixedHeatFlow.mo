within Modelica.Thermal.HeatTransfer.Sources;
model FixedHeatFlow "Gives a steady heat flow"
  parameter SI.HeatFlowRate Q_flow "Into what is connected";
  parameter SI.Temperature T_ref = 293.15 "At which the heat flow is Q_flow";
  parameter SI.LinearTemperatureCoefficient alpha = 0 "Its relative rise per kelvin above that";
  Interfaces.HeatPort_b port "The boundary"
    annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
equation
  port.Q_flow = -Q_flow*(1 + alpha*(port.T - T_ref));
  annotation (
    Icon(
      graphics = {
        Polygon(
          points = {{-80, 25}, {20, 25}, {20, 55}, {88, 0}, {20, -55}, {20, -25}, {-80, -25}},
          lineColor = {191, 0, 0},
          fillColor = {250, 226, 214},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-70, -22}, {20, 22}}, textString = "W", textColor = {45, 62, 80}),
        Text(extent = {{-150, 65}, {150, 105}}, textString = "%name", textColor = {45, 62, 80}),
        Text(
          extent = {{-150, -105}, {150, -65}},
          textString = "%Q_flow",
          textColor = {45, 62, 80})}));
end FixedHeatFlow;
