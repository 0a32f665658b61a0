within Modelica.Blocks.Math;
block Tanh "The hyperbolic tangent of a signal"
  extends Interfaces.SISO;
equation
  y = tanh(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "tanh", textColor = {45, 62, 80})}));
end Tanh;
