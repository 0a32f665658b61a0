within Modelica.Blocks.Logical;
block Not "The opposite of the input"
  extends Interfaces.partialBooleanSISO;
equation
  y = not u;
  annotation (
    defaultComponentName = "not1",
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "not", textColor = {45, 62, 80})}));
end Not;
