within Modelica.Thermal.HeatTransfer.Components;
model ThermalResistor "Needs a difference in temperature in proportion to the heat flow"
  extends Interfaces.Element1D;
  parameter SI.ThermalResistance R "Kelvin per heat flow";
equation
  dT = R*Q_flow;
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-60, -50}, {60, 50}},
          lineColor = {191, 0, 0},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-50, -35}, {50, 35}}, textString = "R", textColor = {45, 62, 80}),
        Text(extent = {{-150, -100}, {150, -60}}, textString = "%R", textColor = {45, 62, 80})}));
end ThermalResistor;
