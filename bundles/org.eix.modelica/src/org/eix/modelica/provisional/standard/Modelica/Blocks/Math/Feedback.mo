within Modelica.Blocks.Math;
block Feedback "Subtracts a fed-back signal"
  Interfaces.RealInput u1 "The reference"
    annotation (Placement(transformation(extent = {{-100, -20}, {-60, 20}})));
  Interfaces.RealInput u2 "What is subtracted"
    annotation (
      Placement(transformation(origin = {0, -80}, extent = {{-20, -20}, {20, 20}}, rotation = 90)));
  Interfaces.RealOutput y "The difference"
    annotation (Placement(transformation(extent = {{80, -10}, {100, 10}})));
equation
  y = u1 - u2;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-60, 0}, {80, 0}}, color = {0, 0, 127}),
        Line(points = {{0, -60}, {0, 0}}, color = {0, 0, 127}),
        Ellipse(
          extent = {{-25, -25}, {25, 25}},
          lineColor = {0, 0, 127},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid),
        Line(points = {{15, -42}, {45, -42}}, color = {45, 62, 80}),
        Text(extent = {{-150, 40}, {150, 80}}, textString = "%name", textColor = {45, 62, 80})}));
end Feedback;
