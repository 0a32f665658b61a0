within Modelica.Blocks.Sources;
block SampleTrigger "Is true for an instant in each period"
  extends Interfaces.partialBooleanSource;
  parameter SI.Time period(final min = Constants.small, start = 0.01) "Time of one cycle";
  parameter SI.Time startTime = 0 "When the signal begins";
equation
  y = sample(startTime, period);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(points = {{-45, -70}, {-45, 50}}, color = {45, 62, 80}),
        Line(points = {{0, -70}, {0, 50}}, color = {45, 62, 80}),
        Line(points = {{45, -70}, {45, 50}}, color = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%period",
          textColor = {45, 62, 80})}));
end SampleTrigger;
