within Modelica.Blocks.Routing;
block DeMultiplex5 "Splits a vector into five"
  extends Icons.Block;
  parameter Integer n1 = 1 "Size of part 1";
  parameter Integer n2 = 1 "Size of part 2";
  parameter Integer n3 = 1 "Size of part 3";
  parameter Integer n4 = 1 "Size of part 4";
  parameter Integer n5 = 1 "Size of part 5";
  Interfaces.RealInput u[n1 + n2 + n3 + n4 + n5] "The whole"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.RealOutput y1[n1] "Part 1"
    annotation (Placement(transformation(extent = {{100, 70}, {120, 90}})));
  Interfaces.RealOutput y2[n2] "Part 2"
    annotation (Placement(transformation(extent = {{100, 30}, {120, 50}})));
  Interfaces.RealOutput y3[n3] "Part 3"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
  Interfaces.RealOutput y4[n4] "Part 4"
    annotation (Placement(transformation(extent = {{100, -50}, {120, -30}})));
  Interfaces.RealOutput y5[n5] "Part 5"
    annotation (Placement(transformation(extent = {{100, -90}, {120, -70}})));
equation
  cat(1, y1, y2, y3, y4, y5) = u;
  annotation (
    Icon(
      graphics = {
        Line(points = {{95, 80}, {40, 80}, {-20, 0}}, color = {45, 62, 80}),
        Line(points = {{95, 40}, {40, 40}, {-20, 0}}, color = {45, 62, 80}),
        Line(points = {{95, 0}, {40, 0}, {-20, 0}}, color = {45, 62, 80}),
        Line(points = {{95, -40}, {40, -40}, {-20, 0}}, color = {45, 62, 80}),
        Line(points = {{95, -80}, {40, -80}, {-20, 0}}, color = {45, 62, 80}),
        Line(points = {{-20, 0}, {-95, 0}}, color = {45, 62, 80})}));
end DeMultiplex5;
