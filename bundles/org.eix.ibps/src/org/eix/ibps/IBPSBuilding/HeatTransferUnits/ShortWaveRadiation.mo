within IBPSBuilding.HeatTransferUnits;
model ShortWaveRadiation "Sunlight that falls on a surface inside a room"
  parameter SI.Area A "Area";
  parameter NonSI.Angle_deg slope = 90 "Of the normal that points out of the room";
  parameter Real alpha_a(unit = "1") "Solar absorptance";
  parameter Real alpha_t(unit = "1") = 0 "Solar transmittance";
  Interfaces.HeatPort_a surface
    annotation (Placement(transformation(extent = {{-110, -10}, {-90, 10}})));
  Interfaces.LightPort beam annotation (Placement(transformation(extent = {{90, 30}, {110, 50}})));
  Interfaces.LightPort diffuse
    annotation (Placement(transformation(extent = {{90, -50}, {110, -30}})));
  SI.Power incident "Direct and diffuse";
protected
  parameter SI.Area target = A*max(1e-4, -cos(slope*Modelica.Constants.pi/180))
    "Area for the beam; never zero, as a zone may lack a floor";
equation
  beam.P = target*beam.E;
  incident = beam.P + A*diffuse.E;
  diffuse.P = (alpha_a + alpha_t)*incident - beam.P;
  surface.Q_flow = -alpha_a*incident;
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-90, 90}, {-60, -90}},
          fillColor = {192, 192, 192},
          fillPattern = FillPattern.Solid),
        Line(
          points = {{-50, -45}, {80, -45}, {60, -35}, {60, -55}, {80, -45}},
          color = {255, 200, 0},
          thickness = 0.5),
        Line(
          points = {{-50, 0}, {80, 0}, {60, 10}, {60, -10}, {80, 0}},
          color = {255, 200, 0},
          thickness = 0.5),
        Line(
          points = {{-50, 45}, {80, 45}, {60, 55}, {60, 35}, {80, 45}},
          color = {255, 200, 0},
          thickness = 0.5),
        Text(extent = {{-150, 140}, {150, 105}}, textString = "%name", textColor = {0, 0, 255})}),
    Documentation(
      info = "<html>
<p>The beam falls on the floors. What they reflect joins the diffuse light, which all surfaces take up by their area and absorptance.</p>
</html>"));
end ShortWaveRadiation;
