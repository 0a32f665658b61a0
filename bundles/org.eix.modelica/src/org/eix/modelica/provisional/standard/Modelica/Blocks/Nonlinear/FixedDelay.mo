within Modelica.Blocks.Nonlinear;
block FixedDelay "The input as it was some time ago"
  extends Interfaces.SISO;
  parameter SI.Time delayTime(start = 1) "The delay";
equation
  y = delay(u, delayTime);
  annotation (
    Icon(
      graphics = {
        Line(
          points = {{-75, -50}, {-50, 70}, {-20, -50}},
          color = {170, 178, 186},
          smooth = Smooth.Bezier),
        Line(
          points = {{5, -50}, {30, 70}, {60, -50}},
          color = {45, 62, 80},
          smooth = Smooth.Bezier),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%delayTime",
          textColor = {45, 62, 80})}));
end FixedDelay;
