within Modelica.Blocks.Logical;
block GreaterEqual "True while the first input is at or above the second"
  extends Interfaces.partialBooleanComparison;
equation
  y = u1 >= u2;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-60, -50}, {60, 50}}, textString = ">=", textColor = {45, 62, 80})}));
end GreaterEqual;
