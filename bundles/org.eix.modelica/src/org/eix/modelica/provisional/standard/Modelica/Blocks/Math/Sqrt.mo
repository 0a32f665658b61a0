within Modelica.Blocks.Math;
block Sqrt "The square root of a signal"
  extends Interfaces.SISO;
equation
  y = sqrt(u);
  annotation (
    defaultComponentName = "sqrt1",
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "sqrt", textColor = {45, 62, 80})}));
end Sqrt;
