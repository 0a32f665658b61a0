within Modelica.Blocks.Math;
block LinearDependency "A constant plus a weighted sum of two signals"
  extends Interfaces.SI2SO;
  parameter Real y0 = 0 "The constant";
  parameter Real k1 = 0 "Weight of u1";
  parameter Real k2 = 0 "Weight of u2";
equation
  y = y0 + {k1, k2}*{u1, u2};
  annotation (
    Icon(
      graphics = {
        Line(points = {{10, 0}, {80, 0}}, color = {45, 62, 80}),
        Line(points = {{45, -35}, {45, 35}}, color = {45, 62, 80}),
        Text(extent = {{-92, 42}, {-15, 78}}, textString = "%k1", textColor = {45, 62, 80}),
        Text(extent = {{-92, -78}, {-15, -42}}, textString = "%k2", textColor = {45, 62, 80}),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%y0", textColor = {45, 62, 80})}));
end LinearDependency;
