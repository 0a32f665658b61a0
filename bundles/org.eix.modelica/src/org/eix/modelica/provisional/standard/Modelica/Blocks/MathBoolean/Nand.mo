within Modelica.Blocks.MathBoolean;
block Nand "True if at least one input is false"
  extends Interfaces.PartialBooleanMISO;
equation
  y = Modelica.Math.BooleanVectors.anyTrue(not u);
  annotation (
    defaultComponentName = "nand1",
    Icon(
      graphics = {
        Text(extent = {{-70, -35}, {85, 35}}, textString = "nand", textColor = {45, 62, 80})}));
end Nand;
