within Modelica.Blocks.MathBoolean;
block ChangingEdge "True at the instant when the input changes"
  extends Interfaces.PartialBooleanSISO_small;
  parameter Boolean pre_u_start = false "The input before the start";
initial equation
  pre(u) = pre_u_start;
equation
  y = u <> pre(u);
  annotation (
    defaultComponentName = "changing1",
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "change", textColor = {45, 62, 80})}));
end ChangingEdge;
