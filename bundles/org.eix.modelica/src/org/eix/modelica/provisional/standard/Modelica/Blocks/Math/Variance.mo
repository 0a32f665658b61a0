within Modelica.Blocks.Math;
block Variance "The variance since the start"
  extends Interfaces.SISO;
  parameter SI.Time t_eps(min = 100*Constants.eps) = 1e-7
    "How long it waits before it divides by the time";
protected
  parameter SI.Time began(fixed = false) "When the simulation started";
  parameter Real first(fixed = false) "The input at that time";
  Real area(start = 0, fixed = true) "Integral of the change since then";
  Real squares(start = 0, fixed = true) "Integral of its square";
initial equation
  began = time;
  first = u;
equation
  der(area) = u - first;
  der(squares) = (u - first)^2;
  y = noEvent(
    if time - began < t_eps then 0 else max(0, squares/(time - began) - (area/(time - began))^2));
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "var", textColor = {45, 62, 80})}));
end Variance;
