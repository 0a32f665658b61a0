within IBPSBuilding.HeatTransferUnits;
model GroundContact "The soil behind an element"
  parameter SI.Area A "Area";
  parameter SI.Length P = 0 "Exposed edge of a floor; 0 for a wall";
  parameter SI.ThermalInsulance RElement "Of the element's layers";
  Interfaces.HeatPort_a surface
    annotation (Placement(transformation(extent = {{-110, -10}, {-90, 10}})));
  SI.Temperature T(start = ambience.T_start, fixed = true) "Of the soil next to the element";
protected
  outer AmbientConditions.Ambience ambience;
  parameter SI.ThermalInsulance R = Functions.soilResistance(
    A,
    P,
    RElement + 0.21,
    ambience.lambdaGround);
  parameter SI.ThermalInsulance RNear = min(R/2, 0.1/ambience.lambdaGround)
    "Up to the middle of the soil that stores heat";
  parameter SI.HeatCapacity C = 2e6*0.2*A
    "0.2 m of soil; the slow swing of deeper soil is in TGround";
equation
  surface.Q_flow = A*(surface.T - T)/RNear;
  C*der(T) = surface.Q_flow - A*(T - ambience.TGround)/(R - RNear);
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-90, 90}, {90, -90}},
          fillColor = {140, 110, 80},
          fillPattern = FillPattern.Solid),
        Rectangle(
          extent = {{-90, 90}, {-60, -90}},
          fillColor = {192, 192, 192},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-150, 140}, {150, 105}}, textString = "%name", textColor = {0, 0, 255})}));
end GroundContact;
