within Modelica.Blocks.Interfaces;
partial block PartialRealMISO "Has as many Real inputs as are connected, and one output"
  extends Icons.Block;
  parameter Integer significantDigits(min = 1) = 3 "With which a diagram may show the output";
  parameter Integer nu(min = 0) = 0 "Number of inputs" annotation (Dialog(connectorSizing = true));
  RealVectorInput u[nu] "Inputs"
    annotation (Placement(transformation(extent = {{-120, 70}, {-80, -70}})));
  RealOutput y "Output" annotation (Placement(transformation(extent = {{100, -17}, {134, 17}})));
end PartialRealMISO;
