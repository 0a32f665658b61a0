within Modelica.Blocks.Interfaces;
connector RealOutput = output Real "A Real signal that leaves"
  annotation (
    defaultComponentName = "y",
    Icon(
      graphics = {
        Polygon(
          points = {{-100, 90}, {0, 90}, {100, 0}, {0, -90}, {-100, -90}},
          lineColor = {0, 0, 127},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid)}));
