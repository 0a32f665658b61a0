within Modelica.Blocks.Interfaces;
partial block PartialBooleanSISO_small "Logic with one input and one output, to be drawn small"
  extends Icons.PartialBooleanBlock;
  BooleanInput u "Input" annotation (Placement(transformation(extent = {{-180, -40}, {-100, 40}})));
  BooleanOutput y "Output" annotation (Placement(transformation(extent = {{100, -20}, {140, 20}})));
end PartialBooleanSISO_small;
