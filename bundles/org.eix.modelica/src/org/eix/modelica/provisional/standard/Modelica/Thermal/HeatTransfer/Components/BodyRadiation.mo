within Modelica.Thermal.HeatTransfer.Components;
model BodyRadiation "Long-wave radiation between two surfaces"
  extends Interfaces.Element1D;
  parameter Real Gr(unit = "m2") "Area times the factors for view and emissivity";
equation
  Q_flow = Gr*Constants.sigma*(port_a.T^4 - port_b.T^4);
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-70, -60}, {-50, 60}},
          lineColor = {191, 0, 0},
          fillColor = {250, 226, 214},
          fillPattern = FillPattern.Solid),
        Rectangle(
          extent = {{50, -60}, {70, 60}},
          lineColor = {191, 0, 0},
          fillColor = {250, 226, 214},
          fillPattern = FillPattern.Solid),
        Line(points = {{-45, 35}, {-25, 45}, {-5, 25}, {15, 45}, {45, 35}}, color = {191, 0, 0}),
        Line(
          points = {{-45, -35}, {-25, -25}, {-5, -45}, {15, -25}, {45, -35}},
          color = {191, 0, 0}),
        Text(extent = {{-150, -110}, {150, -70}}, textString = "%Gr", textColor = {45, 62, 80})}));
end BodyRadiation;
