within Modelica.Blocks.Icons;
partial block Block "The frame and the name of a block for Real signals"
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-100, -100}, {100, 100}},
          lineColor = {0, 0, 127},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid,
          radius = 15),
        Text(extent = {{-150, 110}, {150, 150}}, textString = "%name", textColor = {45, 62, 80})}));
end Block;
