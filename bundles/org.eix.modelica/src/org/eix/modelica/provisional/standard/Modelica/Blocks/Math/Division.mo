within Modelica.Blocks.Math;
block Division "Divides the first signal by the second"
  extends Interfaces.SI2SO;
equation
  y = u1/u2;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-50, 10}, {50, 70}}, textString = "u1", textColor = {45, 62, 80}),
        Line(points = {{-50, 0}, {50, 0}}, color = {45, 62, 80}),
        Text(extent = {{-50, -70}, {50, -10}}, textString = "u2", textColor = {45, 62, 80})}));
end Division;
