within Modelica.Blocks.Interfaces;
connector RealVectorOutput = output Real "One of several Real signals that leave"
  annotation (
    defaultComponentName = "y",
    Icon(
      graphics = {
        Rectangle(
          extent = {{-100, -100}, {100, 100}},
          lineColor = {0, 0, 127},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid,
          radius = 60)}));
