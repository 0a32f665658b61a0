within Modelica.Blocks.Sources;
block Trapezoid "Pulses with sloping flanks"
  extends Periodic;
  parameter SI.Time rising(final min = 0) = 0 "Time of the rise";
  parameter SI.Time width(final min = 0) = 0.5 "Time at the top";
  parameter SI.Time falling(final min = 0) = 0 "Time of the fall";
protected
  Real share "Of the amplitude";
  SI.Time fallStart = cycleStart + rising + width "When the present pulse begins to fall";
equation
  if rising > 0 and time < cycleStart + rising then
    share = (time - cycleStart)/rising;
  elseif time < cycleStart + rising + width then
    share = 1;
  elseif falling > 0 and time < cycleStart + rising + width + falling then
    share = 1 - (time - fallStart)/falling;
  else
    share = 0;
  end if;
  y = if running then offset + amplitude*share else offset;
  annotation (
    Icon(
      graphics = {
        Line(
          points = {{-75, -50}, {-55, -50}, {-30, 50}, {10, 50}, {35, -50}, {75, -50}},
          color = {45, 62, 80})}));
end Trapezoid;
