within Modelica.Thermal.HeatTransfer.Icons;
model Conversion "The icon of a change of the temperature scale"
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-100, -60}, {100, 60}},
          lineColor = {0, 0, 127},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid,
          radius = 15),
        Line(points = {{-20, -50}, {20, 50}}, color = {170, 178, 186}),
        Text(extent = {{-150, 70}, {150, 110}}, textString = "%name", textColor = {45, 62, 80})}));
end Conversion;
