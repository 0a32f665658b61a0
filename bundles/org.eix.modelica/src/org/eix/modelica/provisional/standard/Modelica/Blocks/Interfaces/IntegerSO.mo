within Modelica.Blocks.Interfaces;
partial block IntegerSO "Has one Integer output"
  extends Icons.IntegerBlock;
  IntegerOutput y "Output" annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
end IntegerSO;
