within Modelica.Thermal.HeatTransfer.Interfaces;
partial model Element1D "Carries heat between two ports and stores none"
  SI.HeatFlowRate Q_flow "From port_a to port_b";
  SI.TemperatureDifference dT "By which port_a is warmer";
  HeatPort_a port_a "One side"
    annotation (Placement(transformation(extent = {{-110, -10}, {-90, 10}})));
  HeatPort_b port_b "The other side"
    annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
equation
  dT = port_a.T - port_b.T;
  port_a.Q_flow = Q_flow;
  port_b.Q_flow = -Q_flow;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-90, 0}, {90, 0}}, color = {191, 0, 0}),
        Text(extent = {{-150, 70}, {150, 110}}, textString = "%name", textColor = {45, 62, 80})}));
end Element1D;
