within Modelica.Thermal.HeatTransfer.Sensors;
model HeatFlowSensor "Measures the heat flow through it"
  Blocks.Interfaces.RealOutput Q_flow(unit = "W") "From port_a to port_b"
    annotation (
      Placement(
        transformation(origin = {0, -110}, extent = {{-10, -10}, {10, 10}}, rotation = 270)));
  Interfaces.HeatPort_a port_a "One side"
    annotation (Placement(transformation(extent = {{-110, -10}, {-90, 10}})));
  Interfaces.HeatPort_b port_b "The other side"
    annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
equation
  port_b.T = port_a.T;
  port_a.Q_flow = Q_flow;
  port_b.Q_flow = -Q_flow;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-90, 0}, {90, 0}}, color = {191, 0, 0}),
        Ellipse(
          extent = {{-60, -60}, {60, 60}},
          lineColor = {45, 62, 80},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-45, -30}, {45, 30}}, textString = "W", textColor = {45, 62, 80}),
        Text(extent = {{-150, 70}, {150, 110}}, textString = "%name", textColor = {45, 62, 80}),
        Line(points = {{0, -60}, {0, -100}}, color = {0, 0, 127})}));
end HeatFlowSensor;
