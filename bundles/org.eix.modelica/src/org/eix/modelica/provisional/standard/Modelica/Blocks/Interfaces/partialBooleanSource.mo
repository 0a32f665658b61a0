within Modelica.Blocks.Interfaces;
partial block partialBooleanSource "Logic that makes a Boolean signal"
  extends Icons.PartialBooleanBlock;
  BooleanOutput y "Output" annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
end partialBooleanSource;
