within Modelica.Blocks.Sources;
block Cosine "A cosine wave"
  extends Interfaces.SignalSource;
  parameter Real amplitude = 1 "Greatest distance from the offset";
  parameter SI.Frequency f(start = 1) "Cycles per second";
  parameter SI.Angle phase = 0 "At startTime";
equation
  y = if time >= startTime then offset + amplitude*cos(phase + 2*Constants.pi*f*(time - startTime))
    else offset;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(
          points = {{-75, 60}, {-62, 52}, {-50, 30}, {-38, 0}, {-25, -30}, {-12, -52}, {0, -60},
            {12, -52}, {25, -30}, {38, 0}, {50, 30}, {62, 52}, {75, 60}},
          color = {45, 62, 80},
          smooth = Smooth.Bezier),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%f", textColor = {45, 62, 80})}));
end Cosine;
