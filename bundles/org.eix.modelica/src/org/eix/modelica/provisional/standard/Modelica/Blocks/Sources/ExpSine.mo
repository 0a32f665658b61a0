within Modelica.Blocks.Sources;
block ExpSine "A sine wave that dies away"
  extends Interfaces.SignalSource;
  parameter Real amplitude = 1 "Greatest distance from the offset";
  parameter SI.Frequency f(start = 2) "Cycles per second";
  parameter SI.Angle phase = 0 "At startTime";
  parameter SI.Damping damping(start = 1) "Rate of decay";
equation
  y = if time >= startTime then offset + amplitude*sin(
      phase + 2*Constants.pi*f*(time - startTime))*exp(damping*(startTime - time))
    else offset;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(
          points = {{-75, 0}, {-62, 62}, {-50, 0}, {-38, -40}, {-25, 0}, {-12, 25}, {0, 0}, {12,
              -16}, {25, 0}, {38, 10}, {50, 0}, {62, -7}, {75, 0}},
          color = {45, 62, 80},
          smooth = Smooth.Bezier),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%f", textColor = {45, 62, 80})}));
end ExpSine;
