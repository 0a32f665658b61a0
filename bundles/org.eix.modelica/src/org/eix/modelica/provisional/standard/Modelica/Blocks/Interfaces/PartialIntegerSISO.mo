within Modelica.Blocks.Interfaces;
partial block PartialIntegerSISO "Has one Integer input and one output"
  extends Icons.IntegerBlock;
  IntegerInput u "Input" annotation (Placement(transformation(extent = {{-180, -40}, {-100, 40}})));
  IntegerOutput y "Output" annotation (Placement(transformation(extent = {{100, -20}, {140, 20}})));
end PartialIntegerSISO;
