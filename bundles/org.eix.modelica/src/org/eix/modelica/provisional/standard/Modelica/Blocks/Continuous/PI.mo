within Modelica.Blocks.Continuous;
block PI "A proportional and integral controller without limits"
  extends Interfaces.SISO;
  parameter Real k(unit = "1") = 1 "Gain";
  parameter SI.Time T(start = 1, min = Constants.small) "Time constant of the integral part";
  parameter Types.Init initType = Types.Init.NoInit "How it starts" annotation (Evaluate = true);
  parameter Real x_start = 0 "The state at the start, or a guess of it";
  parameter Real y_start = 0 "The output at the start, or a guess of it";
  output Real x(start = x_start) "Integral of the input, divided by T";
initial equation
  if initType == Types.Init.SteadyState then
    der(x) = 0;
  elseif initType == Types.Init.InitialState then
    x = x_start;
  elseif initType == Types.Init.InitialOutput then
    y = y_start;
  end if;
equation
  T*der(x) = u;
  y = k*(u + x);
  annotation (
    defaultComponentName = "PI",
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "PI", textColor = {45, 62, 80}),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%k", textColor = {45, 62, 80})}));
end PI;
