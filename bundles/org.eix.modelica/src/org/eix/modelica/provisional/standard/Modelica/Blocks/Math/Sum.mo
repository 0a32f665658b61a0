within Modelica.Blocks.Math;
block Sum "A weighted sum of a vector"
  extends Interfaces.MISO;
  parameter Real k[nin] = ones(nin) "The weights";
equation
  y = sum(k .* u);
  annotation (
    defaultComponentName = "sum1",
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "sum", textColor = {45, 62, 80})}));
end Sum;
