within IBPSBuilding.HeatTransferUnits;
model Infiltration "Outdoor air that replaces a zone's air"
  parameter SI.Volume V "The zone's volume";
  Modelica.Blocks.Interfaces.RealInput airChange(unit = "1/h") "By leaks, windows and fans"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.HeatPort_b air annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
protected
  outer AmbientConditions.Ambience ambience;
equation
  air.Q_flow = ambience.rhoOutdoors*ambience.cpAir*V*airChange/3600*(air.T - ambience.TAir);
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-90, 90}, {90, -90}},
          fillColor = {170, 213, 255},
          fillPattern = FillPattern.Solid),
        Line(
          points = {{-50, -45}, {80, -45}, {60, -35}, {60, -55}, {80, -45}},
          color = {0, 0, 127},
          thickness = 0.5),
        Line(
          points = {{-50, 0}, {80, 0}, {60, 10}, {60, -10}, {80, 0}},
          color = {0, 0, 127},
          thickness = 0.5),
        Line(
          points = {{-50, 45}, {80, 45}, {60, 55}, {60, 35}, {80, 45}},
          color = {0, 0, 127},
          thickness = 0.5),
        Text(extent = {{-150, 140}, {150, 105}}, textString = "%name", textColor = {0, 0, 255})}));
end Infiltration;
