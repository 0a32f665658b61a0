within Modelica.Blocks.Logical;
block Nand "True if at most one input is"
  extends Interfaces.partialBooleanSI2SO;
equation
  y = not u1 or not u2;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "nand", textColor = {45, 62, 80})}));
end Nand;
