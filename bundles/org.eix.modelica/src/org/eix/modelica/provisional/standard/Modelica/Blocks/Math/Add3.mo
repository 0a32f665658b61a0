within Modelica.Blocks.Math;
block Add3 "A weighted sum of three signals"
  extends Icons.Block;
  parameter Real k1 = 1 "Weight of u1";
  parameter Real k2 = 1 "Weight of u2";
  parameter Real k3 = 1 "Weight of u3";
  Interfaces.RealInput u1 "First input"
    annotation (Placement(transformation(extent = {{-140, 60}, {-100, 100}})));
  Interfaces.RealInput u2 "Second input"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.RealInput u3 "Third input"
    annotation (Placement(transformation(extent = {{-140, -100}, {-100, -60}})));
  Interfaces.RealOutput y "Output"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  y = {k1, k2, k3}*{u1, u2, u3};
  annotation (
    Icon(
      graphics = {
        Line(points = {{10, 0}, {80, 0}}, color = {45, 62, 80}),
        Line(points = {{45, -35}, {45, 35}}, color = {45, 62, 80}),
        Text(extent = {{-92, 54}, {-15, 90}}, textString = "%k1", textColor = {45, 62, 80}),
        Text(extent = {{-92, -18}, {-15, 18}}, textString = "%k2", textColor = {45, 62, 80}),
        Text(extent = {{-92, -90}, {-15, -54}}, textString = "%k3", textColor = {45, 62, 80})}));
end Add3;
