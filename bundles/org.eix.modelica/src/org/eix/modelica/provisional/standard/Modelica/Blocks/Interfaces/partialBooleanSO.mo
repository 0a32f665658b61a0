within Modelica.Blocks.Interfaces;
partial block partialBooleanSO "Logic with one Boolean output"
  extends Icons.PartialBooleanBlock;
  BooleanOutput y "Output" annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
end partialBooleanSO;
