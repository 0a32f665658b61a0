within Modelica.Blocks.Math;
block Asin "The inverse sine of a signal"
  extends Interfaces.SISO(y(unit = "rad"));
equation
  y = asin(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "asin", textColor = {45, 62, 80})}));
end Asin;
