within Modelica.Blocks.Interfaces;
partial block partialBooleanSISO "Logic with one input and one output"
  extends Icons.PartialBooleanBlock;
  BooleanInput u "Input" annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  BooleanOutput y "Output" annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
end partialBooleanSISO;
