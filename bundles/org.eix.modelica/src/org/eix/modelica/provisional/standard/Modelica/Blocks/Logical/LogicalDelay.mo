within Modelica.Blocks.Logical;
block LogicalDelay "Delays the falling and the rising of a truth value"
  extends Icons.PartialBooleanBlock;
  parameter SI.Time delayTime(final min = 0) = 0 "The delay";
  Interfaces.BooleanInput u "Input"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.BooleanOutput y1 "Rises with the input, and falls later"
    annotation (Placement(transformation(extent = {{100, 50}, {120, 70}})));
  Interfaces.BooleanOutput y2 "Rises later, and falls with the input"
    annotation (Placement(transformation(extent = {{100, -70}, {120, -50}})));
protected
  discrete SI.Time due "When the latest change has been delayed enough";
initial equation
  pre(due) = time - delayTime;
equation
  when {u, not u} then
    due = time + delayTime;
  end when;
  y1 = u or time < due;
  y2 = u and time >= due;
  annotation (
    Icon(
      graphics = {
        Line(
          points = {{-75, 20}, {-45, 20}, {-45, 70}, {50, 70}, {50, 20}, {75, 20}},
          color = {45, 62, 80}),
        Line(
          points = {{-75, -70}, {-15, -70}, {-15, -20}, {20, -20}, {20, -70}, {75, -70}},
          color = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%delayTime",
          textColor = {45, 62, 80})}));
end LogicalDelay;
