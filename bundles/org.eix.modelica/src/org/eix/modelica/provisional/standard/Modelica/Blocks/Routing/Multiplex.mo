within Modelica.Blocks.Routing;
block Multiplex "Makes a vector of all that is connected"
  extends Icons.Block;
  parameter Integer n(min = 0) = 0 "Number of signals" annotation (Dialog(connectorSizing = true));
  Interfaces.RealVectorInput u[n] "Inputs"
    annotation (Placement(transformation(extent = {{-120, 70}, {-80, -70}})));
  Interfaces.RealOutput y[n] "Outputs"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  y = u;
  annotation (
    defaultComponentName = "mux",
    Icon(
      graphics = {
        Line(points = {{-95, 80}, {-40, 80}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{-95, 0}, {-40, 0}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{-95, -80}, {-40, -80}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{20, 0}, {95, 0}}, color = {45, 62, 80})}));
end Multiplex;
