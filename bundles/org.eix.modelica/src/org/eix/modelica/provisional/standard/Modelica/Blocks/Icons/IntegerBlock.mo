within Modelica.Blocks.Icons;
partial block IntegerBlock "The frame and the name of a block for Integer signals"
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-100, -100}, {100, 100}},
          lineColor = {255, 127, 0},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid,
          radius = 15),
        Text(extent = {{-150, 110}, {150, 150}}, textString = "%name", textColor = {45, 62, 80})}));
end IntegerBlock;
