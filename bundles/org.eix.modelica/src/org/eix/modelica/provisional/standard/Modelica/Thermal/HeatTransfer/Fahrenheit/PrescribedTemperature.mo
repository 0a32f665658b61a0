within Modelica.Thermal.HeatTransfer.Fahrenheit;
model PrescribedTemperature "Holds the temperature that a signal gives in degrees Fahrenheit"
  extends Icons.PrescribedTemperature;
  Interfaces.HeatPort_b port "The boundary"
    annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
  Blocks.Interfaces.RealInput T(unit = "degF") "Of the boundary"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
equation
  port.T = Units.Conversions.from_degF(T);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-90, -20}, {50, 50}}, textString = "degF", textColor = {45, 62, 80})}));
end PrescribedTemperature;
