within Modelica.Blocks.Math;
block Atan "The inverse tangent of a signal"
  extends Interfaces.SISO(y(unit = "rad"));
equation
  y = atan(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "atan", textColor = {45, 62, 80})}));
end Atan;
