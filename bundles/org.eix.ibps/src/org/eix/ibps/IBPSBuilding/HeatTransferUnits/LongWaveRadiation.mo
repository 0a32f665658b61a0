within IBPSBuilding.HeatTransferUnits;
model LongWaveRadiation "Radiation from a surface at port_a to a room's mean radiant node at port_b"
  extends Interfaces.TwoPort;
  parameter SI.Area A "Area";
  parameter SI.Emissivity epsilon = 0.9 "Emissivity";
  input Real share(unit = "1") = 0 "Of the surface in all that enclose the room" annotation (Dialog);
equation
  Q_flow = epsilon*A/(1 - epsilon*min(share, 0.5))*Modelica.Constants.sigma
    *(port_a.T^4 - port_b.T^4);
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-90, 90}, {-60, -90}},
          fillColor = {192, 192, 192},
          fillPattern = FillPattern.Solid),
        Line(
          points = {{-50, -45}, {80, -45}, {60, -35}, {60, -55}, {80, -45}},
          color = {191, 0, 0},
          thickness = 0.5),
        Line(
          points = {{-50, 0}, {80, 0}, {60, 10}, {60, -10}, {80, 0}},
          color = {191, 0, 0},
          thickness = 0.5),
        Line(
          points = {{-50, 45}, {80, 45}, {60, 55}, {60, 35}, {80, 45}},
          color = {191, 0, 0},
          thickness = 0.5),
        Text(extent = {{-150, 140}, {150, 105}}, textString = "%name", textColor = {0, 0, 255})}),
    Documentation(
      info = "<html>
<p>Carroll's network, to first order. A large surface draws the mean radiant node towards its own temperature, so its conductance is raised by its share. That is exact for two parallel plates.</p>
</html>"));
end LongWaveRadiation;
