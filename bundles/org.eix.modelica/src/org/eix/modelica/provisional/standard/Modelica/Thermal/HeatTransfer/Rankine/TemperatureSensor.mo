within Modelica.Thermal.HeatTransfer.Rankine;
model TemperatureSensor "Measures a temperature in degrees Rankine"
  Blocks.Interfaces.RealOutput T "The temperature"
    annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
  Interfaces.HeatPort_a port "Where it is measured"
    annotation (Placement(transformation(extent = {{-110, -10}, {-90, 10}})));
equation
  port.Q_flow = 0;
  T = Units.Conversions.to_degRk(port.T);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-90, 0}, {90, 0}}, color = {191, 0, 0}),
        Ellipse(
          extent = {{-60, -60}, {60, 60}},
          lineColor = {45, 62, 80},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-45, -30}, {45, 30}}, textString = "degRk", textColor = {45, 62, 80}),
        Text(extent = {{-150, 70}, {150, 110}}, textString = "%name", textColor = {45, 62, 80})}));
end TemperatureSensor;
