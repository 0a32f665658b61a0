within Modelica.Blocks.Math;
block Add "A weighted sum of two signals"
  extends Interfaces.SI2SO;
  parameter Real k1 = 1 "Weight of u1";
  parameter Real k2 = 1 "Weight of u2";
equation
  y = {k1, k2}*{u1, u2};
  annotation (
    Icon(
      graphics = {
        Line(points = {{10, 0}, {80, 0}}, color = {45, 62, 80}),
        Line(points = {{45, -35}, {45, 35}}, color = {45, 62, 80}),
        Text(extent = {{-92, 42}, {-15, 78}}, textString = "%k1", textColor = {45, 62, 80}),
        Text(extent = {{-92, -78}, {-15, -42}}, textString = "%k2", textColor = {45, 62, 80})}));
end Add;
