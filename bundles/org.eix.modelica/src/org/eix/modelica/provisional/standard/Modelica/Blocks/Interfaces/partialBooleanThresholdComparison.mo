within Modelica.Blocks.Interfaces;
partial block partialBooleanThresholdComparison "Compares a Real input with a number"
  extends Icons.PartialBooleanBlock;
  parameter Real threshold = 0 "What the input is compared with";
  RealInput u "Input" annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  BooleanOutput y "Output" annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
  annotation (
    Icon(
      graphics = {
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%threshold",
          textColor = {45, 62, 80})}));
end partialBooleanThresholdComparison;
