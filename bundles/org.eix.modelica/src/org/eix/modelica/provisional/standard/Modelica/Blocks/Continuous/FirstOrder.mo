within Modelica.Blocks.Continuous;
block FirstOrder "A lag with one time constant"
  extends Interfaces.SISO(y(start = y_start));
  parameter Real k(unit = "1") = 1 "Gain";
  parameter SI.Time T(start = 1) "Time constant";
  parameter Types.Init initType = Types.Init.NoInit "How it starts" annotation (Evaluate = true);
  parameter Real y_start = 0 "The output at the start, or a guess of it";
initial equation
  if initType == Types.Init.SteadyState then
    der(y) = 0;
  elseif initType <> Types.Init.NoInit then
    y = y_start;
  end if;
equation
  T*der(y) + y = k*u;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-80, 8}, {80, 62}}, textString = "k", textColor = {45, 62, 80}),
        Line(points = {{-70, 0}, {70, 0}}, color = {45, 62, 80}),
        Text(extent = {{-85, -62}, {85, -8}}, textString = "T s + 1", textColor = {45, 62, 80}),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%T", textColor = {45, 62, 80})}));
end FirstOrder;
