within Modelica.Blocks.Interfaces;
partial block PartialBooleanMISO "Logic with as many inputs as are connected, and one output"
  extends Icons.PartialBooleanBlock;
  parameter Integer nu(min = 0) = 0 "Number of inputs" annotation (Dialog(connectorSizing = true));
  BooleanVectorInput u[nu] "Inputs"
    annotation (Placement(transformation(extent = {{-120, 70}, {-80, -70}})));
  BooleanOutput y "Output" annotation (Placement(transformation(extent = {{100, -15}, {130, 15}})));
end PartialBooleanMISO;
