within Modelica.Blocks.Interfaces;
connector BooleanVectorInput = input Boolean "One of several Boolean signals that enter"
  annotation (
    defaultComponentName = "u",
    Icon(
      graphics = {
        Rectangle(
          extent = {{-100, -100}, {100, 100}},
          lineColor = {255, 0, 255},
          fillColor = {255, 0, 255},
          fillPattern = FillPattern.Solid,
          radius = 60)}));
