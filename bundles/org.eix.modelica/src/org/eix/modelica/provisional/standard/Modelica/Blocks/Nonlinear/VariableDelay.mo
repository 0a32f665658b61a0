within Modelica.Blocks.Nonlinear;
block VariableDelay "The input as it was a varying time ago"
  extends Interfaces.SISO;
  parameter SI.Duration delayMax(min = 0, start = 1) "The longest delay";
  Interfaces.RealInput delayTime "The delay"
    annotation (Placement(transformation(extent = {{-140, -80}, {-100, -40}})));
equation
  y = delay(u, delayTime, delayMax);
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
          smooth = Smooth.Bezier)}));
end VariableDelay;
