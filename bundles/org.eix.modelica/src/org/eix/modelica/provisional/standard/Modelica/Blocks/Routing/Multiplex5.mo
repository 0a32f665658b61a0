within Modelica.Blocks.Routing;
block Multiplex5 "Joins five vectors into one"
  extends Icons.Block;
  parameter Integer n1 = 1 "Size of part 1";
  parameter Integer n2 = 1 "Size of part 2";
  parameter Integer n3 = 1 "Size of part 3";
  parameter Integer n4 = 1 "Size of part 4";
  parameter Integer n5 = 1 "Size of part 5";
  Interfaces.RealInput u1[n1] "Part 1"
    annotation (Placement(transformation(extent = {{-140, 80}, {-100, 120}})));
  Interfaces.RealInput u2[n2] "Part 2"
    annotation (Placement(transformation(extent = {{-140, 30}, {-100, 70}})));
  Interfaces.RealInput u3[n3] "Part 3"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.RealInput u4[n4] "Part 4"
    annotation (Placement(transformation(extent = {{-140, -70}, {-100, -30}})));
  Interfaces.RealInput u5[n5] "Part 5"
    annotation (Placement(transformation(extent = {{-140, -120}, {-100, -80}})));
  Interfaces.RealOutput y[n1 + n2 + n3 + n4 + n5] "The whole"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  y = cat(1, u1, u2, u3, u4, u5);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-95, 80}, {-40, 80}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{-95, 40}, {-40, 40}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{-95, 0}, {-40, 0}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{-95, -40}, {-40, -40}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{-95, -80}, {-40, -80}, {20, 0}}, color = {45, 62, 80}),
        Line(points = {{20, 0}, {95, 0}}, color = {45, 62, 80})}));
end Multiplex5;
