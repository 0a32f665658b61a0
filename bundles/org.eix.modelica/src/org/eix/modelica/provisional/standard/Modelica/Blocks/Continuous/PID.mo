within Modelica.Blocks.Continuous;
block PID "A proportional, integral and derivative controller without limits"
  extends Interfaces.SISO;
  parameter Real k(unit = "1") = 1 "Gain";
  parameter SI.Time Ti(min = Constants.small, start = 0.5) "Time constant of the integral part";
  parameter SI.Time Td(min = 0, start = 0.1) "Time constant of the derivative part";
  parameter Real Nd(min = Constants.small) = 10 "Td divided by the lag of the derivative part";
  parameter Types.Init initType = Types.Init.InitialState "How it starts"
    annotation (Evaluate = true);
  parameter Real xi_start = 0 "The state of I at the start, or a guess of it";
  parameter Real xd_start = 0 "The state of D at the start, or a guess of it";
  parameter Real y_start = 0 "The output at the start, or a guess of it";
  constant SI.Time unitTime = 1 "Makes gains free of units";
  Math.Gain P(k = 1) "Proportional part"
    annotation (Placement(transformation(extent = {{-60, 40}, {-40, 60}})));
  Integrator I(
    k = unitTime/Ti,
    y_start = xi_start,
    initType = if initType == Types.Init.InitialOutput then Types.Init.NoInit else initType)
    "Integral part" annotation (Placement(transformation(extent = {{-60, -10}, {-40, 10}})));
  Derivative D(
    k = Td/unitTime,
    T = max(Td/Nd, 100*Constants.eps),
    x_start = xd_start,
    initType = if initType == Types.Init.InitialOutput then Types.Init.SteadyState else initType)
    "Derivative part" annotation (Placement(transformation(extent = {{-60, -60}, {-40, -40}})));
  Math.Add3 Add "Their sum" annotation (Placement(transformation(extent = {{0, -10}, {20, 10}})));
  Math.Gain Gain(k = k) "Times the gain"
    annotation (Placement(transformation(extent = {{50, -10}, {70, 10}})));
initial equation
  if initType == Types.Init.InitialOutput then
    y = y_start;
  end if;
equation
  connect(P.u, u);
  connect(I.u, u);
  connect(D.u, u);
  connect(Add.u1, P.y);
  connect(Add.u2, I.y);
  connect(Add.u3, D.y);
  connect(Gain.u, Add.y);
  connect(y, Gain.y);
  annotation (
    defaultComponentName = "PID",
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "PID", textColor = {45, 62, 80}),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%k", textColor = {45, 62, 80})}));
end PID;
