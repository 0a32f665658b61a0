within Modelica.Blocks.Logical;
block Or "True if at least one input is"
  extends Interfaces.partialBooleanSI2SO;
equation
  y = u1 or u2;
  annotation (
    defaultComponentName = "or1",
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "or", textColor = {45, 62, 80})}));
end Or;
