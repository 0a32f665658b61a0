within IBPSBuilding.AmbientConditions;
model TiltedIrradiance "Sunlight on a surface of any orientation"
  parameter NonSI.Angle_deg azimuth = 180 "Clockwise from north";
  parameter NonSI.Angle_deg slope = 90 "0 if it faces up";
  parameter Real skyView(unit = "1") = 1 "Share of the sky's light that is not blocked";
  parameter Real groundView(unit = "1") = 1 "The same for the ground and the horizon";
  Real cosIncidence "Negative while the sun is behind the surface";
  SI.Irradiance direct "From the sun and the sky around it";
  SI.Irradiance diffuse "From the rest of the sky and from the ground";
protected
  outer Ambience ambience;
  parameter Real axes[3, 3] = Functions.surfaceAxes(azimuth, slope);
equation
  cosIncidence = axes[1, :]*ambience.sun;
  direct = ambience.EBeam*max(0, cosIncidence);
  diffuse = max(
    0,
    skyView*ambience.EDome*(1 + axes[1, 3])/2 + groundView*ambience.EHorizon*axes[3, 3])
    + groundView*ambience.groundReflectance*ambience.EGlobal*(1 - axes[1, 3])/2;
  annotation (
    Icon(
      graphics = {
        Ellipse(
          extent = {{0, 80}, {70, 10}},
          fillColor = {255, 200, 0},
          fillPattern = FillPattern.Solid),
        Line(points = {{-80, 20}, {20, -80}}, color = {0, 0, 0}, thickness = 0.5),
        Text(extent = {{-150, 140}, {150, 105}}, textString = "%name", textColor = {0, 0, 255})}));
end TiltedIrradiance;
