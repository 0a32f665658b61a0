within Modelica.Blocks.Math;
block Sin "The sine of a signal"
  extends Interfaces.SISO(u(unit = "rad"));
equation
  y = sin(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "sin", textColor = {45, 62, 80})}));
end Sin;
