within Modelica.Blocks.Math;
block WrapAngle "The same direction within one turn"
  extends Interfaces.SISO(u(unit = "rad"), y(unit = "rad"));
  parameter Boolean positiveRange = false "Whether the turn starts at 0, and not at -pi";
equation
  y = Modelica.Math.wrapAngle(u, positiveRange);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-80, 0}, {80, 0}}, color = {170, 178, 186}),
        Line(points = {{0, -80}, {0, 80}}, color = {170, 178, 186}),
        Line(
          points = {{-75, 0}, {-38, 55}, {-38, -55}, {38, 55}, {38, -55}, {75, 0}},
          color = {45, 62, 80})}));
end WrapAngle;
