within Modelica.Blocks.Routing;
block DeMultiplex6 "Splits a vector into six"
  extends Icons.Block;
  parameter Integer n1 = 1 "Size of part 1";
  parameter Integer n2 = 1 "Size of part 2";
  parameter Integer n3 = 1 "Size of part 3";
  parameter Integer n4 = 1 "Size of part 4";
  parameter Integer n5 = 1 "Size of part 5";
  parameter Integer n6 = 1 "Size of part 6";
  Interfaces.RealInput u[n1 + n2 + n3 + n4 + n5 + n6] "The whole"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.RealOutput y1[n1] "Part 1"
    annotation (Placement(transformation(extent = {{100, 80}, {120, 100}})));
  Interfaces.RealOutput y2[n2] "Part 2"
    annotation (Placement(transformation(extent = {{100, 44}, {120, 64}})));
  Interfaces.RealOutput y3[n3] "Part 3"
    annotation (Placement(transformation(extent = {{100, 8}, {120, 28}})));
  Interfaces.RealOutput y4[n4] "Part 4"
    annotation (Placement(transformation(extent = {{100, -28}, {120, -8}})));
  Interfaces.RealOutput y5[n5] "Part 5"
    annotation (Placement(transformation(extent = {{100, -64}, {120, -44}})));
  Interfaces.RealOutput y6[n6] "Part 6"
    annotation (Placement(transformation(extent = {{100, -100}, {120, -80}})));
equation
  cat(1, y1, y2, y3, y4, y5, y6) = u;
  annotation (
    Icon(
      graphics = {
        Line(points = {{95, 80}, {40, 80}, {-20, 0}}, color = {45, 62, 80}),
        Line(points = {{95, 48}, {40, 48}, {-20, 0}}, color = {45, 62, 80}),
        Line(points = {{95, 16}, {40, 16}, {-20, 0}}, color = {45, 62, 80}),
        Line(points = {{95, -16}, {40, -16}, {-20, 0}}, color = {45, 62, 80}),
        Line(points = {{95, -48}, {40, -48}, {-20, 0}}, color = {45, 62, 80}),
        Line(points = {{95, -80}, {40, -80}, {-20, 0}}, color = {45, 62, 80}),
        Line(points = {{-20, 0}, {-95, 0}}, color = {45, 62, 80})}));
end DeMultiplex6;
