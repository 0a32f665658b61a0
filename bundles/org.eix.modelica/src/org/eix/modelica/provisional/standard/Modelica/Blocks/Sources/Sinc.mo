within Modelica.Blocks.Sources;
block Sinc "A sine wave divided by its phase"
  extends Interfaces.SignalSource;
  parameter Real amplitude = 1 "Greatest distance from the offset";
  parameter SI.Frequency f(start = 1) "Cycles per second";
protected
  SI.Angle angle = 2*Constants.pi*f*(time - startTime) "The phase";
equation
  y = if time >= startTime then offset + amplitude*noEvent(
      if abs(angle) > 1e-8 then sin(angle)/angle else 1)
    else offset;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(
          points = {{-75, 60}, {-66, 51}, {-56, 27}, {-47, -3}, {-38, -29}, {-28, -43}, {-19, -43},
            {-9, -34}, {0, -23}, {9, -16}, {19, -16}, {28, -21}, {38, -29}, {47, -33}, {56, -33},
            {66, -28}, {75, -23}},
          color = {45, 62, 80},
          smooth = Smooth.Bezier),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%f", textColor = {45, 62, 80})}));
end Sinc;
