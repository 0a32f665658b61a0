within Modelica.Blocks.Routing;
block DeMultiplex "Gives each element of a vector to one connection"
  extends Icons.Block;
  parameter Integer n(min = 0) = 0 "Number of signals" annotation (Dialog(connectorSizing = true));
  Interfaces.RealInput u[n] "Inputs"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.RealVectorOutput y[n] "Outputs"
    annotation (Placement(transformation(extent = {{80, 70}, {120, -70}})));
equation
  y = u;
  annotation (
    defaultComponentName = "demux",
    Icon(
      graphics = {
        Line(points = {{95, 80}, {40, 80}, {-20, 0}}, color = {45, 62, 80}),
        Line(points = {{95, 0}, {40, 0}, {-20, 0}}, color = {45, 62, 80}),
        Line(points = {{95, -80}, {40, -80}, {-20, 0}}, color = {45, 62, 80}),
        Line(points = {{-20, 0}, {-95, 0}}, color = {45, 62, 80})}));
end DeMultiplex;
