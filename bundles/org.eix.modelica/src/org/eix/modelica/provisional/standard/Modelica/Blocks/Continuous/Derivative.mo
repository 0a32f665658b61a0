within Modelica.Blocks.Continuous;
block Derivative "The rate of the input, seen through a lag"
  extends Interfaces.SISO;
  parameter Real k(unit = "1") = 1 "Gain";
  parameter SI.Time T(min = Constants.small) = 0.01 "Time constant of the lag";
  parameter Types.Init initType = Types.Init.NoInit "How it starts" annotation (Evaluate = true);
  parameter Real x_start = 0 "The state at the start, or a guess of it";
  parameter Real y_start = 0 "The output at the start, or a guess of it";
  output Real x(start = x_start) "The input after the lag";
protected
  parameter Boolean acts = abs(k) >= Constants.eps "Whether there is a gain";
initial equation
  if initType == Types.Init.SteadyState then
    der(x) = 0;
  elseif initType == Types.Init.InitialState then
    x = x_start;
  elseif initType == Types.Init.InitialOutput then
    0 = if acts then y - y_start else x - u;
  end if;
equation
  der(x) = if acts then (u - x)/T else 0;
  y = k*der(x);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-80, 8}, {80, 62}}, textString = "k s", textColor = {45, 62, 80}),
        Line(points = {{-70, 0}, {70, 0}}, color = {45, 62, 80}),
        Text(extent = {{-85, -62}, {85, -8}}, textString = "T s + 1", textColor = {45, 62, 80}),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%k", textColor = {45, 62, 80})}));
end Derivative;
