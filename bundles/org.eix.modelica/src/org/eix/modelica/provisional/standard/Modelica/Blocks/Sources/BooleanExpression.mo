within Modelica.Blocks.Sources;
block BooleanExpression "Gives any Boolean expression as a signal"
  Interfaces.BooleanOutput y = false "The expression"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-100, -40}, {100, 40}},
          lineColor = {255, 0, 255},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid,
          radius = 15),
        Text(extent = {{-92, -18}, {92, 18}}, textString = "%y", textColor = {45, 62, 80}),
        Text(extent = {{-150, 50}, {150, 90}}, textString = "%name", textColor = {45, 62, 80})}));
end BooleanExpression;
