within Modelica.Thermal.HeatTransfer.Sensors;
model RelTemperatureSensor "Measures a difference in temperature"
  Interfaces.HeatPort_a port_a "One side"
    annotation (Placement(transformation(extent = {{-110, -10}, {-90, 10}})));
  Interfaces.HeatPort_b port_b "The other side"
    annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
  Blocks.Interfaces.RealOutput T_rel(unit = "K", displayUnit = "K") "By which port_a is warmer"
    annotation (
      Placement(
        transformation(origin = {0, -110}, extent = {{10, -10}, {-10, 10}}, rotation = 90)));
equation
  port_a.Q_flow = 0;
  port_b.Q_flow = 0;
  T_rel = port_a.T - port_b.T;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-90, 0}, {90, 0}}, color = {191, 0, 0}),
        Ellipse(
          extent = {{-60, -60}, {60, 60}},
          lineColor = {45, 62, 80},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-45, -30}, {45, 30}}, textString = "dT", textColor = {45, 62, 80}),
        Text(extent = {{-150, 70}, {150, 110}}, textString = "%name", textColor = {45, 62, 80}),
        Line(points = {{0, -60}, {0, -100}}, color = {0, 0, 127})}));
end RelTemperatureSensor;
