within Modelica.Blocks.Routing;
block Multiplex6 "Joins six vectors into one"
  extends Icons.Block;
  parameter Integer n1 = 1 "Size of part 1";
  parameter Integer n2 = 1 "Size of part 2";
  parameter Integer n3 = 1 "Size of part 3";
  parameter Integer n4 = 1 "Size of part 4";
  parameter Integer n5 = 1 "Size of part 5";
  parameter Integer n6 = 1 "Size of part 6";
  Interfaces.RealInput u1[n1] "Part 1"
    annotation (Placement(transformation(extent = {{-124, 73}, {-100, 97}})));
  Interfaces.RealInput u2[n2] "Part 2"
    annotation (Placement(transformation(extent = {{-124, 39}, {-100, 63}})));
  Interfaces.RealInput u3[n3] "Part 3"
    annotation (Placement(transformation(extent = {{-124, 5}, {-100, 29}})));
  Interfaces.RealInput u4[n4] "Part 4"
    annotation (Placement(transformation(extent = {{-124, -29}, {-100, -5}})));
  Interfaces.RealInput u5[n5] "Part 5"
    annotation (Placement(transformation(extent = {{-124, -63}, {-100, -39}})));
  Interfaces.RealInput u6[n6] "Part 6"
    annotation (Placement(transformation(extent = {{-124, -97}, {-100, -73}})));
  Interfaces.RealOutput y[n1 + n2 + n3 + n4 + n5 + n6] "The whole"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  y = cat(1, u1, u2, u3, u4, u5, u6);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-95, 80}, {-40, 80}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{-95, 48}, {-40, 48}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{-95, 16}, {-40, 16}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{-95, -16}, {-40, -16}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{-95, -48}, {-40, -48}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{-95, -80}, {-40, -80}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{20, 0}, {95, 0}}, color = {45, 62, 80})}));
end Multiplex6;
