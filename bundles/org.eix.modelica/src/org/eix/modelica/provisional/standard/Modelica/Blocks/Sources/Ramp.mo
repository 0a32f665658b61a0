within Modelica.Blocks.Sources;
block Ramp "Rises evenly to a height, and stays there"
  extends Interfaces.SignalSource;
  parameter Real height = 1 "Of the rise";
  parameter SI.Time duration(min = 0, start = 2) "Of the rise; 0 makes it a step";
equation
  if time < startTime then
    y = offset;
  elseif duration > 0 and time < startTime + duration then
    y = offset + height*(time - startTime)/duration;
  else
    y = offset + height;
  end if;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(points = {{-75, -50}, {-40, -50}, {30, 50}, {75, 50}}, color = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%height",
          textColor = {45, 62, 80})}));
end Ramp;
