within Modelica.Blocks.Interfaces;
connector BooleanInput = input Boolean "A Boolean signal that enters"
  annotation (
    defaultComponentName = "u",
    Icon(
      graphics = {
        Polygon(
          points = {{-100, 90}, {0, 90}, {100, 0}, {0, -90}, {-100, -90}},
          lineColor = {255, 0, 255},
          fillColor = {255, 0, 255},
          fillPattern = FillPattern.Solid)}));
