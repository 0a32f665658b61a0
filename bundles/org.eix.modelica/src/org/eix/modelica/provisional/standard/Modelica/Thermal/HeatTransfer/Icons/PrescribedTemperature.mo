within Modelica.Thermal.HeatTransfer.Icons;
model PrescribedTemperature "The icon of a boundary whose temperature is a signal"
  extends FixedTemperature;
  annotation (
    Icon(
      graphics = {
        Line(
          points = {{-80, -55}, {-50, -25}, {-20, -55}, {10, -75}, {40, -50}},
          color = {0, 0, 127},
          smooth = Smooth.Bezier)}));
end PrescribedTemperature;
