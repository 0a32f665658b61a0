within Modelica.Blocks.Sources;
block BooleanStep "Changes its truth value once"
  extends Interfaces.partialBooleanSource;
  parameter SI.Time startTime = 0 "When it changes";
  parameter Boolean startValue = false "Before that";
equation
  y = startValue <> (time >= startTime);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(points = {{-75, -50}, {-10, -50}, {-10, 50}, {75, 50}}, color = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%startTime",
          textColor = {45, 62, 80})}));
end BooleanStep;
