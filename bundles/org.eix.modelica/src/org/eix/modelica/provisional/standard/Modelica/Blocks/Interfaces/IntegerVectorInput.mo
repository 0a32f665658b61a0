within Modelica.Blocks.Interfaces;
connector IntegerVectorInput = input Integer "One of several Integer signals that enter"
  annotation (
    defaultComponentName = "u",
    Icon(
      graphics = {
        Rectangle(
          extent = {{-100, -100}, {100, 100}},
          lineColor = {255, 127, 0},
          fillColor = {255, 127, 0},
          fillPattern = FillPattern.Solid,
          radius = 60)}));
