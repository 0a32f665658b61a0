within Modelica.Blocks.Interfaces;
connector RealVectorInput = input Real "One of several Real signals that enter"
  annotation (
    defaultComponentName = "u",
    Icon(
      graphics = {
        Rectangle(
          extent = {{-100, -100}, {100, 100}},
          lineColor = {0, 0, 127},
          fillColor = {0, 0, 127},
          fillPattern = FillPattern.Solid,
          radius = 60)}));
