within Modelica.Blocks.Continuous;
block Integrator "The integral of the input"
  extends Interfaces.SISO(y(start = y_start));
  parameter Real k(unit = "1") = 1 "Gain";
  parameter Boolean use_reset = false "Whether there is the input reset"
    annotation (Evaluate = true);
  parameter Boolean use_set = false "Whether a reset takes the input set, and not y_start"
    annotation (Evaluate = true);
  parameter Types.Init initType = Types.Init.InitialState "How it starts"
    annotation (Evaluate = true);
  parameter Real y_start = 0 "The output at the start, or a guess of it";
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
initial equation
  if initType == Types.Init.SteadyState then
    der(y) = 0;
  elseif initType <> Types.Init.NoInit then
    y = y_start;
  end if;
equation
  der(y) = k*u;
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
      reinit(y, fresh);
    end when;
  end if;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-80, 8}, {80, 62}}, textString = "k", textColor = {45, 62, 80}),
        Line(points = {{-70, 0}, {70, 0}}, color = {45, 62, 80}),
        Text(extent = {{-85, -62}, {85, -8}}, textString = "s", textColor = {45, 62, 80}),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%k", textColor = {45, 62, 80})}));
end Integrator;
