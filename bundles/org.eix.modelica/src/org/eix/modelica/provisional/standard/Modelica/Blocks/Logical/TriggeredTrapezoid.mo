within Modelica.Blocks.Logical;
block TriggeredTrapezoid "Ramps up while the input is true, and down while it is false"
  extends Icons.PartialBooleanBlock;
  parameter Real amplitude = 1 "Height above the offset";
  parameter SI.Time rising(final min = 0) = 0 "Time of a whole rise";
  parameter SI.Time falling(final min = 0) = rising "Time of a whole fall";
  parameter Real offset = 0 "The output at rest";
  Interfaces.BooleanInput u "Input"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.RealOutput y "Output"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
protected
  parameter Real up = if rising > 0 then amplitude/rising else 0 "Slope of a rise; 0 for a jump";
  parameter Real down = if falling > 0 then -amplitude/falling else 0
    "Slope of a fall; 0 for a jump";
  discrete Real target(start = 0, fixed = true) "Where the output is going";
  discrete Real slope(start = 0, fixed = true) "At which it goes there";
  discrete SI.Time arrival(start = 0, fixed = true) "When it is there";
equation
  when {initial(), u, not u} then
    target = offset + (if u then amplitude else 0);
    slope = if u then up else down;
    arrival = time + (if abs(slope) > 0 and not initial() then (target - pre(y))/slope else 0);
  end when;
  y = target + (if time < arrival then slope*(time - arrival) else 0);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(
          points = {{-75, -50}, {-55, -50}, {-30, 50}, {10, 50}, {35, -50}, {75, -50}},
          color = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%amplitude",
          textColor = {45, 62, 80})}));
end TriggeredTrapezoid;
