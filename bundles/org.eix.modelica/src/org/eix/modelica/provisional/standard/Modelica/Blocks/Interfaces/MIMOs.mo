within Modelica.Blocks.Interfaces;
partial block MIMOs "Has as many Real outputs as inputs"
  extends Icons.Block;
  parameter Integer n = 1 "Number of signals";
  RealInput u[n] "Inputs"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  RealOutput y[n] "Outputs"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
end MIMOs;
