within IBPSBuilding.HeatTransferUnits;
model Conduction "Steady conduction"
  extends Interfaces.TwoPort;
  parameter SI.ThermalConductance G "Conductance";
equation
  Q_flow = G*(port_a.T - port_b.T);
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-90, 50}, {90, -50}},
          fillColor = {192, 192, 192},
          fillPattern = FillPattern.Solid),
        Line(
          points = {{-50, 0}, {80, 0}, {60, 10}, {60, -10}, {80, 0}},
          color = {191, 0, 0},
          thickness = 0.5),
        Text(extent = {{-150, 140}, {150, 105}}, textString = "%name", textColor = {0, 0, 255})}));
end Conduction;
