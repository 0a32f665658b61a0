within Modelica.Blocks.Math;
block Gain "Multiplies by a number"
  parameter Real k(start = 1, unit = "1") "The factor";
  Interfaces.RealInput u "Input"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.RealOutput y "Output"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  y = k*u;
  annotation (
    Icon(
      graphics = {
        Polygon(
          points = {{-100, -80}, {-100, 80}, {100, 0}},
          lineColor = {0, 0, 127},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-95, -22}, {40, 22}}, textString = "%k", textColor = {45, 62, 80}),
        Text(extent = {{-150, 90}, {150, 130}}, textString = "%name", textColor = {45, 62, 80})}));
end Gain;
