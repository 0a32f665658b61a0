within Modelica.Blocks.Math;
block MinMax "The greatest and the least of all that is connected"
  extends Icons.Block;
  parameter Integer nu(min = 0) = 0 "Number of inputs" annotation (Dialog(connectorSizing = true));
  Interfaces.RealVectorInput u[nu] "Inputs"
    annotation (Placement(transformation(extent = {{-120, 70}, {-80, -70}})));
  Interfaces.RealOutput yMax "The greatest"
    annotation (Placement(transformation(extent = {{100, 50}, {120, 70}})));
  Interfaces.RealOutput yMin "The least"
    annotation (Placement(transformation(extent = {{100, -70}, {120, -50}})));
equation
  yMin = min(u);
  yMax = max(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-50, 35}, {90, 85}}, textString = "max", textColor = {45, 62, 80}),
        Text(extent = {{-50, -85}, {90, -35}}, textString = "min", textColor = {45, 62, 80})}));
end MinMax;
