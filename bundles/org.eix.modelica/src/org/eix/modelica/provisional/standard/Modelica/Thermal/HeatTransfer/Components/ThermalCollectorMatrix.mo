within Modelica.Thermal.HeatTransfer.Components;
model ThermalCollectorMatrix "Joins a matrix of heat ports into one"
  parameter Integer Ns(min = 1) "Number of rows";
  parameter Integer Np(min = 1) "Number of columns";
  Interfaces.HeatPort_a port_a[Ns, Np] "The many"
    annotation (Placement(transformation(extent = {{-10, 110}, {10, 90}})));
  Interfaces.HeatPort_b port_b "The one"
    annotation (Placement(transformation(extent = {{-10, -110}, {10, -90}})));
equation
  for i in 1:Ns, j in 1:Np loop
    port_a[i, j].T = port_b.T;
  end for;
  -port_b.Q_flow = sum(port_a.Q_flow);
  annotation (
    Icon(
      graphics = {
        Line(points = {{0, 90}, {0, -90}}, color = {191, 0, 0}),
        Line(points = {{0, 90}, {-50, 50}, {0, 0}, {50, 50}, {0, 90}}, color = {191, 0, 0}),
        Line(points = {{-50, 50}, {50, 50}}, color = {191, 0, 0}),
        Text(extent = {{-150, -60}, {150, -20}}, textString = "%name", textColor = {45, 62, 80})}));
end ThermalCollectorMatrix;
