within Modelica.Blocks.Nonlinear;
block VariableLimiter "Keeps a signal between two others"
  extends Interfaces.SISO;
  parameter Boolean strict = false "Whether the limits hold without events, and so are never passed"
    annotation (Evaluate = true);
  parameter Types.VariableLimiterHomotopy homotopyType = Types.VariableLimiterHomotopy.Linear
    "What a solver may first take the limiter for" annotation (Evaluate = true);
  parameter Real ySimplified = 0 "The value for the homotopy Fixed";
  Interfaces.RealInput limit1 "Upper limit"
    annotation (Placement(transformation(extent = {{-140, 60}, {-100, 100}})));
  Interfaces.RealInput limit2 "Lower limit"
    annotation (Placement(transformation(extent = {{-140, -100}, {-100, -60}})));
protected
  Real limited = if strict then min(limit1, max(limit2, u))
    else smooth(0, if u < limit2 then limit2 elseif u > limit1 then limit1 else u)
    "The input within the limits";
equation
  assert(limit2 <= limit1, "The lower limit, limit2, lies above limit1");
  if homotopyType == Types.VariableLimiterHomotopy.Linear then
    y = homotopy(limited, u);
  elseif homotopyType == Types.VariableLimiterHomotopy.Fixed then
    y = homotopy(limited, ySimplified);
  else
    y = limited;
  end if;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-80, 0}, {80, 0}}, color = {170, 178, 186}),
        Line(points = {{0, -80}, {0, 80}}, color = {170, 178, 186}),
        Line(points = {{-75, -55}, {-45, -55}, {45, 55}, {75, 55}}, color = {45, 62, 80}),
        Line(points = {{-95, 80}, {55, 80}, {55, 58}}, color = {0, 0, 127}),
        Line(points = {{-95, -80}, {-55, -80}, {-55, -58}}, color = {0, 0, 127})}));
end VariableLimiter;
