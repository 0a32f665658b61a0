within Modelica.Blocks.Interfaces;
partial block MI2BooleanMOs "Has two vectors of Real inputs and one of Boolean outputs"
  extends Icons.BooleanBlock;
  parameter Integer n = 1 "Number of signals";
  RealInput u1[n] "First input"
    annotation (Placement(transformation(extent = {{-140, 40}, {-100, 80}})));
  RealInput u2[n] "Second input"
    annotation (Placement(transformation(extent = {{-140, -80}, {-100, -40}})));
  BooleanOutput y[n] "Outputs"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
end MI2BooleanMOs;
