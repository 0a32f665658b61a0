within Modelica.Blocks.MathBoolean;
block Or "True if at least one input is"
  extends Interfaces.PartialBooleanMISO;
equation
  y = Modelica.Math.BooleanVectors.anyTrue(u);
  annotation (
    defaultComponentName = "or1",
    Icon(
      graphics = {
        Text(extent = {{-70, -35}, {85, 35}}, textString = "or", textColor = {45, 62, 80})}));
end Or;
