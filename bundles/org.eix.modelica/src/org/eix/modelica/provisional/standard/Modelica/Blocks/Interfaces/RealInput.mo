within Modelica.Blocks.Interfaces;
connector RealInput = input Real "A Real signal that enters"
  annotation (
    defaultComponentName = "u",
    Icon(
      graphics = {
        Polygon(
          points = {{-100, 90}, {0, 90}, {100, 0}, {0, -90}, {-100, -90}},
          lineColor = {0, 0, 127},
          fillColor = {0, 0, 127},
          fillPattern = FillPattern.Solid)}));
