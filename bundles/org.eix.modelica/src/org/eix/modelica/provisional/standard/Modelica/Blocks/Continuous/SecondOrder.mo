within Modelica.Blocks.Continuous;
block SecondOrder "A lag that may swing"
  extends Interfaces.SISO(y(start = y_start));
  parameter Real k(unit = "1") = 1 "Gain";
  parameter Real w(start = 1) "Angular frequency without damping";
  parameter Real D(start = 1) "Damping; below 1 it swings";
  parameter Types.Init initType = Types.Init.NoInit "How it starts" annotation (Evaluate = true);
  parameter Real y_start = 0 "The output at the start, or a guess of it";
  parameter Real yd_start = 0 "The rate of the output at the start, or a guess of it";
  output Real yd(start = yd_start) "Rate of the output";
initial equation
  if initType == Types.Init.SteadyState then
    der(y) = 0;
    der(yd) = 0;
  elseif initType <> Types.Init.NoInit then
    y = y_start;
    yd = yd_start;
  end if;
equation
  yd = der(y);
  der(yd) + 2*D*w*yd = w^2*(k*u - y);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(
          points = {{-75, -70}, {-55, -65}, {-30, 95}, {5, -10}, {35, 45}, {55, 20}, {75, 25}},
          color = {45, 62, 80},
          smooth = Smooth.Bezier),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%w rad/s",
          textColor = {45, 62, 80})}));
end SecondOrder;
