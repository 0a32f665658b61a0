within Modelica.Blocks.Math;
block Tan "The tangent of a signal"
  extends Interfaces.SISO(u(unit = "rad"));
equation
  y = tan(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "tan", textColor = {45, 62, 80})}));
end Tan;
