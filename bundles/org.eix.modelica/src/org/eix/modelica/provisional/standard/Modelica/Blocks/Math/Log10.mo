within Modelica.Blocks.Math;
block Log10 "The common logarithm of a signal"
  extends Interfaces.SISO;
equation
  y = log10(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "log10", textColor = {45, 62, 80})}));
end Log10;
