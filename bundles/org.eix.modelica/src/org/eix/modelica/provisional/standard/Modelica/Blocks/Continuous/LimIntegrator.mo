within Modelica.Blocks.Continuous;
block LimIntegrator "An integral that stops at limits"
  extends Interfaces.SISO(y(start = y_start));
  parameter Real k(unit = "1") = 1 "Gain";
  parameter Real outMax(start = 1) "Upper limit";
  parameter Real outMin = -outMax "Lower limit";
  parameter Boolean use_reset = false "Whether there is the input reset"
    annotation (Evaluate = true);
  parameter Boolean use_set = false "Whether a reset takes the input set, and not y_start"
    annotation (Evaluate = true);
  parameter Types.Init initType = Types.Init.InitialState "How it starts"
    annotation (Evaluate = true);
  parameter Boolean limitsAtInit = true "Whether the limits act while the start is found"
    annotation (Evaluate = true);
  parameter Real y_start = 0 "The output at the start, or a guess of it";
  parameter Boolean strict = false "Whether the limits act without events"
    annotation (Evaluate = true);
  Interfaces.BooleanInput reset if use_reset "Resets when it becomes true"
    annotation (
      Placement(
        transformation(origin = {60, -120}, extent = {{-20, -20}, {20, 20}}, rotation = 90)));
  Interfaces.RealInput set if use_reset and use_set "The output after a reset"
    annotation (
      Placement(
        transformation(origin = {60, 120}, extent = {{-20, -20}, {20, 20}}, rotation = 270)));
protected
  Interfaces.BooleanOutput resets "The input reset, or false";
  Interfaces.RealOutput fresh "The input set, or y_start";
  parameter Real slack = abs(outMax - outMin)/1000 "By which the start may pass the limits";
initial equation
  if initType == Types.Init.SteadyState then
    der(y) = 0;
  elseif initType <> Types.Init.NoInit then
    y = y_start;
  end if;
equation
  if not limitsAtInit and initial() then
    der(y) = k*u;
    assert(
      y >= outMin - slack and y <= outMax + slack,
      "The integrator starts at " + String(y) + ", beyond its limits");
  elseif strict then
    der(y) = noEvent(if y > outMax then min(0, k*u) elseif y < outMin then max(0, k*u) else k*u);
  else
    der(y) = if y > outMax and k*u > 0 or y < outMin and k*u < 0 then 0 else k*u;
  end if;
  connect(reset, resets);
  if not use_reset then
    resets = false;
  end if;
  if use_reset and use_set then
    connect(set, fresh);
  else
    fresh = y_start;
  end if;
  if use_reset then
    when resets then
      reinit(y, min(outMax, max(outMin, fresh)));
    end when;
  end if;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(points = {{-75, -70}, {20, 45}, {75, 45}}, color = {45, 62, 80}),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%k", textColor = {45, 62, 80})}));
end LimIntegrator;
