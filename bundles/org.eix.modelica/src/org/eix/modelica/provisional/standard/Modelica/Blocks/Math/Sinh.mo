within Modelica.Blocks.Math;
block Sinh "The hyperbolic sine of a signal"
  extends Interfaces.SISO;
equation
  y = sinh(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "sinh", textColor = {45, 62, 80})}));
end Sinh;
