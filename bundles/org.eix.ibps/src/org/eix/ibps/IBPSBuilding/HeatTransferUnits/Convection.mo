within IBPSBuilding.HeatTransferUnits;
model Convection "Buoyant convection from a surface at port_a to a room's air at port_b"
  extends Interfaces.TwoPort;
  parameter SI.Area A "Area";
  parameter NonSI.Angle_deg slope = 90 "Of the normal that points out of the room";
protected
  parameter Real up = -cos(slope*Modelica.Constants.pi/180)
    "Of the normal that points into the room";
equation
  Q_flow = A*Functions.naturalConvection(port_a.T - port_b.T, up)*(port_a.T - port_b.T);
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-90, 90}, {-60, -90}},
          fillColor = {192, 192, 192},
          fillPattern = FillPattern.Solid),
        Line(
          points = {{-50, -45}, {80, -45}, {60, -35}, {60, -55}, {80, -45}},
          color = {0, 127, 255},
          thickness = 0.5),
        Line(
          points = {{-50, 0}, {80, 0}, {60, 10}, {60, -10}, {80, 0}},
          color = {0, 127, 255},
          thickness = 0.5),
        Line(
          points = {{-50, 45}, {80, 45}, {60, 55}, {60, 35}, {80, 45}},
          color = {0, 127, 255},
          thickness = 0.5),
        Text(extent = {{-150, 140}, {150, 105}}, textString = "%name", textColor = {0, 0, 255})}));
end Convection;
