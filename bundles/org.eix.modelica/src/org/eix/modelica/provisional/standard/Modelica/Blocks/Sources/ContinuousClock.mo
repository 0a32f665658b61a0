within Modelica.Blocks.Sources;
block ContinuousClock "The time since some instant"
  extends Interfaces.SignalSource;
equation
  y = if time >= startTime then offset + (time - startTime) else offset;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(points = {{-75, -50}, {-30, -50}, {70, 60}}, color = {45, 62, 80})}));
end ContinuousClock;
