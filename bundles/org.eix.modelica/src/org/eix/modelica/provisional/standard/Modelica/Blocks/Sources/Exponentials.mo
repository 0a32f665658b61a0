within Modelica.Blocks.Sources;
block Exponentials "Approaches a height for some time, and then falls back"
  extends Interfaces.SignalSource;
  parameter Real outMax = 1 "The height that it approaches";
  parameter SI.Time riseTime(min = 0, start = 0.5) "How long it rises";
  parameter SI.Time riseTimeConst(min = Constants.small) = 0.1 "Time constant of the rise";
  parameter SI.Time fallTimeConst(min = Constants.small) = riseTimeConst
    "Time constant of the fall";
protected
  SI.Time risen = if time < startTime then 0
    elseif time < startTime + riseTime then time - startTime
    else riseTime "For how long it has risen";
  SI.Time fallen = if time < startTime + riseTime then 0 else time - startTime - riseTime
    "For how long it has fallen";
equation
  y = offset + outMax*(1 - exp(-risen/riseTimeConst))*exp(-fallen/fallTimeConst);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(
          points = {{-75, -60}, {-60, 45}, {0, 55}},
          color = {45, 62, 80},
          smooth = Smooth.Bezier),
        Line(
          points = {{0, 55}, {15, -50}, {75, -60}},
          color = {45, 62, 80},
          smooth = Smooth.Bezier),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%outMax",
          textColor = {45, 62, 80})}));
end Exponentials;
