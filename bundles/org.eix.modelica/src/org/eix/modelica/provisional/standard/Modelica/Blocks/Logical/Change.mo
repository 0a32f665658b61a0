within Modelica.Blocks.Logical;
block Change "True at the instant when the input changes"
  extends Interfaces.partialBooleanSISO;
  parameter Boolean pre_u_start = false "The input before the start";
initial equation
  pre(u) = pre_u_start;
equation
  y = u <> pre(u);
  annotation (
    defaultComponentName = "change1",
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "change", textColor = {45, 62, 80})}));
end Change;
