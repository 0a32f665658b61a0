within Modelica.Thermal.HeatTransfer.Icons;
model FixedTemperature "The icon of a boundary with a given temperature"
  annotation (
    Icon(
      graphics = {
        Line(points = {{60, 0}, {90, 0}}, color = {191, 0, 0}),
        Rectangle(
          extent = {{-100, -80}, {60, 80}},
          lineColor = {191, 0, 0},
          fillColor = {250, 226, 214},
          fillPattern = FillPattern.Solid,
          radius = 15),
        Text(extent = {{-150, 90}, {150, 130}}, textString = "%name", textColor = {45, 62, 80})}));
end FixedTemperature;
