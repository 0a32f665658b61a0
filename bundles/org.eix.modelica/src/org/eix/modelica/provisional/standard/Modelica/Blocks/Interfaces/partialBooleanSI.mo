within Modelica.Blocks.Interfaces;
partial block partialBooleanSI "Logic with one Boolean input"
  extends Icons.PartialBooleanBlock;
  BooleanInput u "Input" annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
end partialBooleanSI;
