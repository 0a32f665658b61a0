within Modelica.Blocks.Routing;
block Multiplex4 "Joins four vectors into one"
  extends Icons.Block;
  parameter Integer n1 = 1 "Size of part 1";
  parameter Integer n2 = 1 "Size of part 2";
  parameter Integer n3 = 1 "Size of part 3";
  parameter Integer n4 = 1 "Size of part 4";
  Interfaces.RealInput u1[n1] "Part 1"
    annotation (Placement(transformation(extent = {{-140, 70}, {-100, 110}})));
  Interfaces.RealInput u2[n2] "Part 2"
    annotation (Placement(transformation(extent = {{-140, 10}, {-100, 50}})));
  Interfaces.RealInput u3[n3] "Part 3"
    annotation (Placement(transformation(extent = {{-140, -50}, {-100, -10}})));
  Interfaces.RealInput u4[n4] "Part 4"
    annotation (Placement(transformation(extent = {{-140, -110}, {-100, -70}})));
  Interfaces.RealOutput y[n1 + n2 + n3 + n4] "The whole"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  y = cat(1, u1, u2, u3, u4);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-95, 80}, {-40, 80}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{-95, 27}, {-40, 27}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{-95, -27}, {-40, -27}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{-95, -80}, {-40, -80}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{20, 0}, {95, 0}}, color = {45, 62, 80})}));
end Multiplex4;
