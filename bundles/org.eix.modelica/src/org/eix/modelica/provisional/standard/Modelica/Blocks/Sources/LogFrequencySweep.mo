within Modelica.Blocks.Sources;
block LogFrequencySweep "Goes from one frequency to another by equal factors in equal times"
  extends Interfaces.SO;
  parameter Real wMin(final min = Constants.eps) "At first";
  parameter Real wMax(final min = Constants.eps) "At last";
  parameter SI.Time startTime = 0 "When the sweep begins";
  parameter SI.Time duration(min = 0, start = 1) "Of the sweep";
equation
  if time < startTime then
    y = wMin;
  elseif duration > 0 and time < startTime + duration then
    y = wMin*exp(log(wMax/wMin)*(time - startTime)/duration);
  else
    y = wMax;
  end if;
  annotation (
    defaultComponentName = "logSweep",
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(
          points = {{-75, -60}, {-50, -56}, {-25, -49}, {0, -38}, {25, -20}, {50, 11}, {75, 61}},
          color = {45, 62, 80},
          smooth = Smooth.Bezier)}));
end LogFrequencySweep;
