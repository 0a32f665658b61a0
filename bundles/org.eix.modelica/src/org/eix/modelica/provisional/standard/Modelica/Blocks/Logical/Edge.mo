within Modelica.Blocks.Logical;
block Edge "True at the instant when the input becomes true"
  extends Interfaces.partialBooleanSISO;
  parameter Boolean pre_u_start = false "The input before the start";
initial equation
  pre(u) = pre_u_start;
equation
  y = u and not pre(u);
  annotation (
    defaultComponentName = "edge1",
    Icon(
      graphics = {
        Line(points = {{-60, -50}, {0, -50}, {0, 50}, {60, 50}}, color = {45, 62, 80}),
        Line(points = {{-18, -5}, {0, 20}, {18, -5}}, color = {45, 62, 80})}));
end Edge;
