within Modelica.Blocks.Logical;
block Timer "For how long the input has been true"
  extends Icons.PartialBooleanBlock;
  Interfaces.BooleanInput u "Input"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.RealOutput y "Output"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
protected
  discrete SI.Time since(start = 0, fixed = true) "When it last became true";
equation
  when u then
    since = time;
  end when;
  y = if u then time - since else 0;
  annotation (
    Icon(
      graphics = {
        Ellipse(
          extent = {{-60, -60}, {60, 60}},
          lineColor = {45, 62, 80},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid),
        Line(points = {{0, 45}, {0, 0}, {28, -18}}, color = {45, 62, 80})}));
end Timer;
