within Modelica.Blocks.Sources;
block BooleanPulse "Is true for a share of each period"
  extends Interfaces.partialBooleanSource;
  parameter Real width(final min = Constants.small, final max = 100) = 50
    "Of a pulse, in per cent of the period";
  parameter SI.Time period(final min = Constants.small, start = 1) "Time of one cycle";
  parameter SI.Time startTime = 0 "When the signal begins";
protected
  discrete SI.Time rise(start = startTime, fixed = true) "When the latest pulse began";
equation
  when sample(startTime, period) then
    rise = time;
  end when;
  y = time >= startTime and time < rise + period*width/100;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(
          points = {{-75, -50}, {-55, -50}, {-55, 50}, {-20, 50}, {-20, -50}, {15, -50}, {15, 50},
            {50, 50}, {50, -50}, {75, -50}},
          color = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%period",
          textColor = {45, 62, 80})}));
end BooleanPulse;
