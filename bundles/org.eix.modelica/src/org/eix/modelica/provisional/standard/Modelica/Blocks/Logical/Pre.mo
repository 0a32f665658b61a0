within Modelica.Blocks.Logical;
block Pre "The input as it was before the present event; it breaks loops of logic"
  extends Interfaces.partialBooleanSISO;
  parameter Boolean pre_u_start = false "The input before the start";
initial equation
  pre(u) = pre_u_start;
equation
  y = pre(u);
  annotation (
    defaultComponentName = "pre1",
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "pre", textColor = {45, 62, 80})}));
end Pre;
