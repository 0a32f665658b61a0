within Modelica.Blocks.Math;
block Log "The logarithm of a signal"
  extends Interfaces.SISO;
  parameter Real base = Constants.e "The base" annotation (Evaluate = true);
equation
  y = log(u)/log(base);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "log", textColor = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%base",
          textColor = {45, 62, 80})}));
end Log;
