within Modelica.Blocks.Sources;
block BooleanConstant "A steady truth value"
  extends Interfaces.partialBooleanSource;
  parameter Boolean k = true "The value";
equation
  y = k;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(points = {{-75, 20}, {75, 20}}, color = {45, 62, 80}),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%k", textColor = {45, 62, 80})}));
end BooleanConstant;
