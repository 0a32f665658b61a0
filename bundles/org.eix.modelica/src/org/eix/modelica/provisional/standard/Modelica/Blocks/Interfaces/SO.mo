within Modelica.Blocks.Interfaces;
partial block SO "Has one Real output"
  extends Icons.Block;
  RealOutput y "Output" annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
end SO;
