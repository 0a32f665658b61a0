within Modelica.Blocks.MathBoolean;
block Xor "True if exactly one input is"
  extends Interfaces.PartialBooleanMISO;
equation
  y = Modelica.Math.BooleanVectors.oneTrue(u);
  annotation (
    defaultComponentName = "xor1",
    Icon(
      graphics = {
        Text(extent = {{-70, -35}, {85, 35}}, textString = "xor", textColor = {45, 62, 80})}));
end Xor;
