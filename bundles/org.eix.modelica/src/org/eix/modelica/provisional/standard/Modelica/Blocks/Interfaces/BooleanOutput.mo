within Modelica.Blocks.Interfaces;
connector BooleanOutput = output Boolean "A Boolean signal that leaves"
  annotation (
    defaultComponentName = "y",
    Icon(
      graphics = {
        Polygon(
          points = {{-100, 90}, {0, 90}, {100, 0}, {0, -90}, {-100, -90}},
          lineColor = {255, 0, 255},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid)}));
