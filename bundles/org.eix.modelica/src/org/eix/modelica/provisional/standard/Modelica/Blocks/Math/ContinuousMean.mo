within Modelica.Blocks.Math;
block ContinuousMean "The mean since the start"
  extends Interfaces.SISO;
  parameter SI.Time t_eps(min = 100*Constants.eps) = 1e-7
    "How long it waits before it divides by the time";
protected
  parameter SI.Time began(fixed = false) "When the simulation started";
  parameter Real first(fixed = false) "The input at that time";
  Real area(start = 0, fixed = true) "Integral of the change since then";
initial equation
  began = time;
  first = u;
equation
  der(area) = u - first;
  y = noEvent(if time - began < t_eps then u else first + area/(time - began));
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "mean", textColor = {45, 62, 80}),
        Text(extent = {{-70, -80}, {70, -40}}, textString = "so far", textColor = {45, 62, 80})}));
end ContinuousMean;
