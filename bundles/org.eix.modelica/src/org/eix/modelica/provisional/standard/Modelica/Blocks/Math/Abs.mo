within Modelica.Blocks.Math;
block Abs "The magnitude of a signal"
  extends Interfaces.SISO;
  parameter Boolean generateEvent = false "Whether a change of sign is an event"
    annotation (Evaluate = true);
equation
  y = if not generateEvent then abs(u) elseif u < 0 then -u else u;
  annotation (
    defaultComponentName = "abs1",
    Icon(
      graphics = {
        Line(points = {{-80, 0}, {80, 0}}, color = {170, 178, 186}),
        Line(points = {{0, -80}, {0, 80}}, color = {170, 178, 186}),
        Line(points = {{-70, 70}, {0, 0}, {70, 70}}, color = {45, 62, 80})}));
end Abs;
