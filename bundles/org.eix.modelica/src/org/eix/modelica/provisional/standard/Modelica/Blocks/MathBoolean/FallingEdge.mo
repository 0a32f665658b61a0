within Modelica.Blocks.MathBoolean;
block FallingEdge "True at the instant when the input becomes false"
  extends Interfaces.PartialBooleanSISO_small;
  parameter Boolean pre_u_start = false "The input before the start";
protected
  Boolean off(start = not pre_u_start, fixed = true) = not u "Whether the input is false";
equation
  y = off and not pre(off);
  annotation (
    defaultComponentName = "falling1",
    Icon(
      graphics = {
        Line(points = {{-60, 50}, {0, 50}, {0, -50}, {60, -50}}, color = {45, 62, 80}),
        Line(points = {{-18, 5}, {0, -20}, {18, 5}}, color = {45, 62, 80})}));
end FallingEdge;
