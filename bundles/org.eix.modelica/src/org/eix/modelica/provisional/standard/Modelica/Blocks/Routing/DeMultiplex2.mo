within Modelica.Blocks.Routing;
block DeMultiplex2 "Splits a vector into two"
  extends Icons.Block;
  parameter Integer n1 = 1 "Size of part 1";
  parameter Integer n2 = 1 "Size of part 2";
  Interfaces.RealInput u[n1 + n2] "The whole"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.RealOutput y1[n1] "Part 1"
    annotation (Placement(transformation(extent = {{100, 50}, {120, 70}})));
  Interfaces.RealOutput y2[n2] "Part 2"
    annotation (Placement(transformation(extent = {{100, -70}, {120, -50}})));
equation
  cat(1, y1, y2) = u;
  annotation (
    Icon(
      graphics = {
        Line(points = {{95, 80}, {40, 80}, {-20, 0}}, color = {45, 62, 80}),
        Line(points = {{95, -80}, {40, -80}, {-20, 0}}, color = {45, 62, 80}),
        Line(points = {{-20, 0}, {-95, 0}}, color = {45, 62, 80})}));
end DeMultiplex2;
