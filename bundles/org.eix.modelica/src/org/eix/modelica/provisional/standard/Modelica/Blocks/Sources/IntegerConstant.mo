within Modelica.Blocks.Sources;
block IntegerConstant "A steady Integer"
  extends Interfaces.IntegerSO;
  parameter Integer k(start = 1) "The value";
equation
  y = k;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(points = {{-75, 20}, {75, 20}}, color = {45, 62, 80}),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%k", textColor = {45, 62, 80})}));
end IntegerConstant;
