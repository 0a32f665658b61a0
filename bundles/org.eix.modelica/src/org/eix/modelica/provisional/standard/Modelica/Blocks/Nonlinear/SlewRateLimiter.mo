within Modelica.Blocks.Nonlinear;
block SlewRateLimiter "Follows a signal no faster than given rates"
  extends Interfaces.SISO;
  parameter Real Rising(min = Constants.small) = 1 "Greatest rate, per second";
  parameter Real Falling(max = -Constants.small) = -Rising "Least rate, per second";
  parameter SI.Time Td(min = Constants.small) = 0.001 "Time constant with which it follows";
  parameter Types.Init initType = Types.Init.SteadyState "How it starts"
    annotation (Evaluate = true);
  parameter Real y_start = 0 "The output at the start, or a guess of it";
  parameter Boolean strict = false "Whether the limits hold without events, and so are never passed"
    annotation (Evaluate = true);
protected
  Real wanted = (u - y)/Td "The rate without limits";
initial equation
  if initType == Types.Init.SteadyState then
    y = u;
  elseif initType <> Types.Init.NoInit then
    y = y_start;
  end if;
equation
  der(y) = if strict then min(Rising, max(Falling, wanted))
    else smooth(0, if wanted < Falling then Falling elseif wanted > Rising then Rising else wanted);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, -50}, {-40, -50}, {-40, 50}, {75, 50}}, color = {170, 178, 186}),
        Line(points = {{-75, -50}, {-40, -50}, {30, 50}, {75, 50}}, color = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%Rising /s",
          textColor = {45, 62, 80})}));
end SlewRateLimiter;
