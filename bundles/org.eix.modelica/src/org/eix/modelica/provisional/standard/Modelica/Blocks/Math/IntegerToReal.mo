within Modelica.Blocks.Math;
block IntegerToReal "An Integer as a Real"
  extends Icons.Block;
  Interfaces.IntegerInput u "Input"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.RealOutput y "Output"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  y = u;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "I to R", textColor = {45, 62, 80})}));
end IntegerToReal;
