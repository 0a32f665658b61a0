within Modelica.Thermal.HeatTransfer.Components;
model ThermalConductor "Carries heat in proportion to the difference in temperature"
  extends Interfaces.Element1D;
  parameter SI.ThermalConductance G "Heat flow per kelvin";
equation
  Q_flow = G*dT;
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-60, -50}, {60, 50}},
          lineColor = {191, 0, 0},
          fillColor = {250, 226, 214},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-50, -35}, {50, 35}}, textString = "G", textColor = {45, 62, 80}),
        Text(extent = {{-150, -100}, {150, -60}}, textString = "%G", textColor = {45, 62, 80})}));
end ThermalConductor;
