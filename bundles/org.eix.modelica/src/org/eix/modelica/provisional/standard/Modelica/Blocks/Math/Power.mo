within Modelica.Blocks.Math;
block Power "A number to the power of a signal"
  extends Interfaces.SISO;
  parameter Real base = Constants.e "The base" annotation (Evaluate = true);
  parameter Boolean useExp = true "Whether it is worked out by exp, which needs a positive base"
    annotation (Evaluate = true);
equation
  y = if useExp then exp(log(base)*u) else base^u;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "b^u", textColor = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%base",
          textColor = {45, 62, 80})}));
end Power;
