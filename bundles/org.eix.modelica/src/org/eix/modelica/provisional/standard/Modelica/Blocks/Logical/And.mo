within Modelica.Blocks.Logical;
block And "True if both inputs are"
  extends Interfaces.partialBooleanSI2SO;
equation
  y = u1 and u2;
  annotation (
    defaultComponentName = "and1",
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "and", textColor = {45, 62, 80})}));
end And;
