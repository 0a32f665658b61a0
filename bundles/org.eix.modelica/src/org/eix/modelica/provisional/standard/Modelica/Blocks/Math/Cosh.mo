within Modelica.Blocks.Math;
block Cosh "The hyperbolic cosine of a signal"
  extends Interfaces.SISO;
equation
  y = cosh(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "cosh", textColor = {45, 62, 80})}));
end Cosh;
