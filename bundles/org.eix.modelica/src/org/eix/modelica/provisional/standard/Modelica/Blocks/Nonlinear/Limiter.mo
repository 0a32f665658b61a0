within Modelica.Blocks.Nonlinear;
block Limiter "Keeps a signal between two numbers"
  extends Interfaces.SISO;
  parameter Real uMax(start = 1) "Upper limit";
  parameter Real uMin = -uMax "Lower limit";
  parameter Boolean strict = false "Whether the limits hold without events, and so are never passed"
    annotation (Evaluate = true);
  parameter Types.LimiterHomotopy homotopyType = Types.LimiterHomotopy.Linear
    "What a solver may first take the limiter for" annotation (Evaluate = true);
protected
  Real limited = if strict then min(uMax, max(uMin, u))
    else smooth(0, if u < uMin then uMin elseif u > uMax then uMax else u)
    "The input within the limits";
equation
  assert(
    uMin <= uMax,
    "The lower limit " + String(uMin) + " lies above the upper limit " + String(uMax));
  if homotopyType == Types.LimiterHomotopy.Linear then
    y = homotopy(limited, u);
  elseif homotopyType == Types.LimiterHomotopy.UpperLimit then
    y = homotopy(limited, uMax);
  elseif homotopyType == Types.LimiterHomotopy.LowerLimit then
    y = homotopy(limited, uMin);
  else
    y = limited;
  end if;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-80, 0}, {80, 0}}, color = {170, 178, 186}),
        Line(points = {{0, -80}, {0, 80}}, color = {170, 178, 186}),
        Line(points = {{-75, -55}, {-45, -55}, {45, 55}, {75, 55}}, color = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%uMin to %uMax",
          textColor = {45, 62, 80})}));
end Limiter;
