within Modelica.Blocks.Sources;
block Sine "A sine wave"
  extends Interfaces.SignalSource;
  parameter Real amplitude = 1 "Greatest distance from the offset";
  parameter SI.Frequency f(start = 1) "Cycles per second";
  parameter SI.Angle phase = 0 "At startTime";
equation
  y = if time >= startTime then offset + amplitude*sin(phase + 2*Constants.pi*f*(time - startTime))
    else offset;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(
          points = {{-75, 0}, {-62, 30}, {-50, 52}, {-38, 60}, {-25, 52}, {-12, 30}, {0, 0}, {12,
              -30}, {25, -52}, {38, -60}, {50, -52}, {62, -30}, {75, 0}},
          color = {45, 62, 80},
          smooth = Smooth.Bezier),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%f", textColor = {45, 62, 80})}));
end Sine;
