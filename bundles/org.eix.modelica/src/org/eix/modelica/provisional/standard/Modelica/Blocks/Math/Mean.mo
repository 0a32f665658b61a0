within Modelica.Blocks.Math;
block Mean "The mean over the last whole period"
  extends Interfaces.SISO;
  parameter SI.Frequency f(start = 50) "Periods per second";
  parameter Real x0 = 0 "The integral at the start";
  parameter Boolean yGreaterOrEqualZero = false "Whether rounding must not make it negative"
    annotation (Evaluate = true);
protected
  parameter SI.Time began(fixed = false) "When the simulation started";
  Real area(start = x0, fixed = true) "Under the input, since the period began";
  discrete Real held(start = 0, fixed = true) "The mean of the period before";
initial equation
  began = time;
equation
  der(area) = u;
  when sample(began + 1/f, 1/f) then
    held = f*(if yGreaterOrEqualZero then max(0, pre(area)) else pre(area));
    reinit(area, 0);
  end when;
  y = held;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "mean", textColor = {45, 62, 80}),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%f", textColor = {45, 62, 80})}));
end Mean;
