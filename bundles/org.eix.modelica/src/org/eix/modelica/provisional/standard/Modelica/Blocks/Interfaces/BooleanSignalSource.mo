within Modelica.Blocks.Interfaces;
partial block BooleanSignalSource "Makes a Boolean signal"
  extends Icons.BooleanBlock;
  BooleanOutput y "Output" annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
end BooleanSignalSource;
