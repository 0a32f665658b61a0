within Modelica.Blocks.Interfaces;
connector IntegerInput = input Integer "An Integer signal that enters"
  annotation (
    defaultComponentName = "u",
    Icon(
      graphics = {
        Polygon(
          points = {{-100, 90}, {0, 90}, {100, 0}, {0, -90}, {-100, -90}},
          lineColor = {255, 127, 0},
          fillColor = {255, 127, 0},
          fillPattern = FillPattern.Solid)}));
