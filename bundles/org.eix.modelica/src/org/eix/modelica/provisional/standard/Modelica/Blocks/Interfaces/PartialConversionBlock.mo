within Modelica.Blocks.Interfaces;
partial block PartialConversionBlock "Changes the unit of a signal"
  extends Icons.Block;
  RealInput u "Input" annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  RealOutput y "Output" annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
  annotation (Icon(graphics = {Line(points = {{-60, -80}, {60, 80}}, color = {170, 178, 186})}));
end PartialConversionBlock;
