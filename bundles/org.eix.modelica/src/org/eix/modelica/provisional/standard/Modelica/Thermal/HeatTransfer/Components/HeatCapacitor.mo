within Modelica.Thermal.HeatTransfer.Components;
model HeatCapacitor "A body of one temperature that stores heat"
  parameter SI.HeatCapacity C "Heat per kelvin";
  SI.Temperature T(start = 293.15, displayUnit = "degC") "Of the body";
  SI.TemperatureSlope der_T(start = 0) "How fast it warms";
  Interfaces.HeatPort_a port "To the body"
    annotation (
      Placement(
        transformation(origin = {0, -100}, extent = {{-10, -10}, {10, 10}}, rotation = 90)));
equation
  port.T = T;
  der(T) = der_T;
  port.Q_flow = C*der(T);
  annotation (
    Icon(
      graphics = {
        Line(points = {{0, -90}, {0, -70}}, color = {191, 0, 0}),
        Ellipse(
          extent = {{-80, -70}, {80, 90}},
          lineColor = {191, 0, 0},
          fillColor = {250, 226, 214},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-70, -10}, {70, 30}}, textString = "%C", textColor = {45, 62, 80}),
        Text(extent = {{-150, 100}, {150, 140}}, textString = "%name", textColor = {45, 62, 80})}));
end HeatCapacitor;
