within Modelica.Blocks.Logical;
block LessEqual "True while the first input is at or below the second"
  extends Interfaces.partialBooleanComparison;
equation
  y = u1 <= u2;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-60, -50}, {60, 50}}, textString = "<=", textColor = {45, 62, 80})}));
end LessEqual;
