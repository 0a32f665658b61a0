within Modelica.Blocks.Math;
block Sign "1, 0 or -1, as the signal is positive, zero or negative"
  extends Interfaces.SISO;
  parameter Boolean generateEvent = false "Whether a change of sign is an event"
    annotation (Evaluate = true);
equation
  y = if not generateEvent then noEvent(sign(u)) elseif u < 0 then -1 elseif u > 0 then 1 else 0;
  annotation (
    defaultComponentName = "sign1",
    Icon(
      graphics = {
        Line(points = {{-80, 0}, {80, 0}}, color = {170, 178, 186}),
        Line(points = {{0, -80}, {0, 80}}, color = {170, 178, 186}),
        Line(points = {{-75, -55}, {0, -55}, {0, 55}, {75, 55}}, color = {45, 62, 80})}));
end Sign;
