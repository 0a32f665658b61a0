within IBPSBuilding.HeatTransferUnits;
model OuterSurface "A surface in the weather: wind, sky and sun"
  parameter SI.Area A "Area";
  parameter NonSI.Angle_deg azimuth = 0 "Clockwise from north";
  parameter NonSI.Angle_deg slope = 90 "Of the normal that points out of the room";
  parameter Real alpha_a(unit = "1") = 0.6 "Solar absorptance";
  parameter SI.Emissivity epsilon = 0.9 "Emissivity";
  parameter Real roughness(min = 1, unit = "1") = 1.67
    "Forced convection compared with that at glass";
  Interfaces.HeatPort_a surface
    annotation (Placement(transformation(extent = {{-110, -10}, {-90, 10}})));
  AmbientConditions.TiltedIrradiance sun(azimuth = azimuth, slope = slope, groundView = exposure)
    annotation (Placement(transformation(extent = {{-10, -10}, {10, 10}})));
  SI.HeatFlowRate convection "To the air";
  SI.HeatFlowRate longWave "To the sky and the surroundings";
protected
  outer AmbientConditions.Ambience ambience;
  parameter Real up = cos(slope*Modelica.Constants.pi/180);
  parameter Real exposure = min(1, 1 + up) "An underside is out of the wind, and over shaded ground";
  parameter Real skyShare = ((1 + up)/2)^1.5 "Sky near the horizon counts as air";
  SI.CoefficientOfHeatTransfer hNatural = Functions.naturalConvection(
    surface.T - ambience.TAir,
    up);
  SI.CoefficientOfHeatTransfer hWind = exposure*(1 + 0.2*max(0, up))*ambience.hWind
    "A roof is higher than the walls, and never in the lee";
equation
  convection = A*(hNatural + roughness*(sqrt(hNatural^2 + hWind^2) - hNatural))*(surface.T
      - ambience.TAir);
  longWave = epsilon*A*(Modelica.Constants.sigma*(surface.T^4 - (1 - skyShare)*ambience.TAir^4)
      - skyShare*ambience.ESky);
  surface.Q_flow = convection + longWave - alpha_a*A*(sun.direct + sun.diffuse);
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-90, 90}, {-60, -90}},
          fillColor = {192, 192, 192},
          fillPattern = FillPattern.Solid),
        Ellipse(
          extent = {{0, 80}, {70, 10}},
          fillColor = {255, 200, 0},
          fillPattern = FillPattern.Solid),
        Line(
          points = {{-50, -45}, {80, -45}, {60, -35}, {60, -55}, {80, -45}},
          color = {0, 127, 255},
          thickness = 0.5),
        Text(extent = {{-150, 140}, {150, 105}}, textString = "%name", textColor = {0, 0, 255})}),
    Documentation(
      info = "<html>
<p>Buoyancy and wind are combined as in DOE-2. The ground and the surroundings radiate at the temperature of the air.</p>
</html>"));
end OuterSurface;
