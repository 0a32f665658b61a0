within Modelica.Blocks.Logical;
block Xor "True if exactly one input is"
  extends Interfaces.partialBooleanSI2SO;
equation
  y = u1 <> u2;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "xor", textColor = {45, 62, 80})}));
end Xor;
