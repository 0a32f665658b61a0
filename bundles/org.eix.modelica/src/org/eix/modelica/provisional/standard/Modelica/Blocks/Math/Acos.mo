within Modelica.Blocks.Math;
block Acos "The inverse cosine of a signal"
  extends Interfaces.SISO(y(unit = "rad"));
equation
  y = acos(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "acos", textColor = {45, 62, 80})}));
end Acos;
