within Modelica.Blocks.Icons;
partial block PartialBooleanBlock "The frame and the name of a block for logic"
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-100, -100}, {100, 100}},
          lineColor = {45, 62, 80},
          fillColor = {240, 236, 246},
          fillPattern = FillPattern.Solid,
          radius = 15),
        Text(extent = {{-150, 110}, {150, 150}}, textString = "%name", textColor = {45, 62, 80})}));
end PartialBooleanBlock;
