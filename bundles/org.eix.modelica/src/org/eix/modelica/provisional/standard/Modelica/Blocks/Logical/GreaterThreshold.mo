within Modelica.Blocks.Logical;
block GreaterThreshold "True while the input is above a number"
  extends Interfaces.partialBooleanThresholdComparison;
equation
  y = u > threshold;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-60, -50}, {60, 50}}, textString = ">", textColor = {45, 62, 80})}));
end GreaterThreshold;
