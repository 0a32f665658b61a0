within Modelica.Thermal.HeatTransfer.Components;
model ThermalCollector "Joins several heat ports into one"
  parameter Integer m(min = 1) = 3 "Number of ports that are joined";
  Interfaces.HeatPort_a port_a[m] "The many"
    annotation (Placement(transformation(extent = {{-10, 110}, {10, 90}})));
  Interfaces.HeatPort_b port_b "The one"
    annotation (Placement(transformation(extent = {{-10, -110}, {10, -90}})));
equation
  for i in 1:m loop
    port_a[i].T = port_b.T;
  end for;
  -port_b.Q_flow = sum(port_a.Q_flow);
  annotation (
    Icon(
      graphics = {
        Line(points = {{0, 90}, {0, -90}}, color = {191, 0, 0}),
        Line(points = {{0, 90}, {-50, 50}, {0, 0}, {50, 50}, {0, 90}}, color = {191, 0, 0}),
        Text(extent = {{-150, -60}, {150, -20}}, textString = "%name", textColor = {45, 62, 80})}));
end ThermalCollector;
