within Modelica.Blocks.Logical;
block GreaterEqualThreshold "True while the input is at or above a number"
  extends Interfaces.partialBooleanThresholdComparison;
equation
  y = u >= threshold;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-60, -50}, {60, 50}}, textString = ">=", textColor = {45, 62, 80})}));
end GreaterEqualThreshold;
