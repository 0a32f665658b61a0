within Modelica.Blocks.Sources;
block IntegerStep "An Integer that jumps once"
  extends Interfaces.IntegerSignalSource;
  parameter Integer height = 1 "Of the jump";
equation
  y = if time >= startTime then offset + height else offset;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(points = {{-75, -50}, {-10, -50}, {-10, 50}, {75, 50}}, color = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%height",
          textColor = {45, 62, 80})}));
end IntegerStep;
