within Modelica.Blocks.Math;
block Exp "The exponential function of a signal"
  extends Interfaces.SISO;
equation
  y = exp(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "exp", textColor = {45, 62, 80})}));
end Exp;
