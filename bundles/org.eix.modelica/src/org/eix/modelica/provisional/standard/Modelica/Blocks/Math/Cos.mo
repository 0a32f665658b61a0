within Modelica.Blocks.Math;
block Cos "The cosine of a signal"
  extends Interfaces.SISO(u(unit = "rad"));
equation
  y = cos(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "cos", textColor = {45, 62, 80})}));
end Cos;
