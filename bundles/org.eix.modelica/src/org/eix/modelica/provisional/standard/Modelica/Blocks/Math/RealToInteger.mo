within Modelica.Blocks.Math;
block RealToInteger "Rounds to the nearest Integer, and halves away from zero"
  extends Icons.IntegerBlock;
  Interfaces.RealInput u "Input"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.IntegerOutput y "Output"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  y = if u > 0 then integer(0.5 + u) else -integer(0.5 - u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "R to I", textColor = {45, 62, 80})}));
end RealToInteger;
