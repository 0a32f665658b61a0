within Modelica.Blocks.MathBoolean;
block And "True if every input is"
  extends Interfaces.PartialBooleanMISO;
equation
  y = Modelica.Math.BooleanVectors.andTrue(u);
  annotation (
    defaultComponentName = "and1",
    Icon(
      graphics = {
        Text(extent = {{-70, -35}, {85, 35}}, textString = "and", textColor = {45, 62, 80})}));
end And;
