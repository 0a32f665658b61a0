within Modelica.Blocks.Logical;
block Nor "True if no input is"
  extends Interfaces.partialBooleanSI2SO;
equation
  y = not u1 and not u2;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "nor", textColor = {45, 62, 80})}));
end Nor;
