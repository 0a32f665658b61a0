within Modelica.Blocks.MathBoolean;
block Nor "True if every input is false"
  extends Interfaces.PartialBooleanMISO;
equation
  y = Modelica.Math.BooleanVectors.andTrue(not u);
  annotation (
    defaultComponentName = "nor1",
    Icon(
      graphics = {
        Text(extent = {{-70, -35}, {85, 35}}, textString = "nor", textColor = {45, 62, 80})}));
end Nor;
