within Modelica.Blocks.Math;
block InverseBlockConstraints "Swaps the input and the output of the block that is drawn inside it"
  Interfaces.RealInput u1 "The wanted output of the inner block"
    annotation (Placement(transformation(extent = {{-240, -20}, {-200, 20}})));
  Interfaces.RealInput u2 "Its output"
    annotation (Placement(transformation(extent = {{-140, -20}, {-180, 20}})));
  Interfaces.RealOutput y1 "The input that gives it"
    annotation (Placement(transformation(extent = {{200, -10}, {220, 10}})));
  Interfaces.RealOutput y2 "To its input"
    annotation (
      Placement(
        transformation(origin = {170, 0}, extent = {{10, -10}, {-10, 10}}),
        iconTransformation(extent = {{180, -10}, {160, 10}})));
equation
  u2 = u1;
  y2 = y1;
  annotation (
    Icon(
      coordinateSystem(extent = {{-200, -120}, {200, 120}}),
      graphics = {
        Rectangle(extent = {{-200, -120}, {200, 120}}, lineColor = {0, 0, 127}, radius = 15),
        Text(extent = {{-150, 130}, {150, 170}}, textString = "%name", textColor = {45, 62, 80})}));
end InverseBlockConstraints;
