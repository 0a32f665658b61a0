within Modelica.Blocks.Continuous;
block LimPID "A P, PI, PD or PID controller with a limited output, which does not wind up"
  extends Interfaces.SVcontrol;
  parameter Types.SimpleController controllerType = Types.SimpleController.PID "Which parts it has";
  parameter Real k(min = 0, unit = "1") = 1 "Gain";
  parameter SI.Time Ti(min = Constants.small) = 0.5 "Time constant of the integral part";
  parameter SI.Time Td(min = 0) = 0.1 "Time constant of the derivative part";
  parameter Real Nd(min = 100*Constants.eps) = 10 "Td divided by the lag of the derivative part";
  parameter Real yMax(start = 1) "Upper limit of the output";
  parameter Real yMin = -yMax "Lower limit of the output";
  parameter Real wp(min = 0) = 1 "Weight of the set point in the proportional part";
  parameter Real wd(min = 0) = 0 "Weight of the set point in the derivative part";
  parameter Real Ni(min = 100*Constants.eps) = 0.9
    "Times Ti, the time constant with which the integral part is held back at a limit";
  parameter Boolean withFeedForward = false "Whether there is the input u_ff"
    annotation (Evaluate = true);
  parameter Real kFF = 1 "Gain of that input";
  parameter Types.Init initType = Types.Init.InitialState "How it starts"
    annotation (Evaluate = true);
  parameter Real xi_start = 0 "The state of I at the start, or a guess of it";
  parameter Real xd_start = 0 "The state of D at the start, or a guess of it";
  parameter Real y_start = 0 "The output at the start, or a guess of it";
  constant SI.Time unitTime = 1 "Makes gains free of units";
  parameter Types.LimiterHomotopy homotopyType = Types.LimiterHomotopy.Linear
    "What a solver may first take the limiter for" annotation (Evaluate = true);
  parameter Boolean strict = false "Whether the limits hold without events, and so are never passed"
    annotation (Evaluate = true);
  output Real controlError = u_s - u_m "Set point minus measurement";
  Interfaces.RealInput u_ff if withFeedForward "Is added before the limits"
    annotation (
      Placement(
        transformation(origin = {60, -120}, extent = {{20, -20}, {-20, 20}}, rotation = 270)));
  Math.Add addP(k1 = wp, k2 = -1) "Error of the proportional part"
    annotation (Placement(transformation(extent = {{-85, 60}, {-65, 80}})));
  Math.Gain P(k = 1) "Proportional part"
    annotation (Placement(transformation(extent = {{-55, 60}, {-35, 80}})));
  Math.Add addD(k1 = wd, k2 = -1) if hasD "Error of the derivative part"
    annotation (Placement(transformation(extent = {{-85, 20}, {-65, 40}})));
  Derivative D(
    k = Td/unitTime,
    T = max(Td/Nd, 1e-14),
    x_start = xd_start,
    initType = if initType == Types.Init.InitialOutput then Types.Init.SteadyState
      else initType) if hasD "Derivative part"
    annotation (Placement(transformation(extent = {{-55, 20}, {-35, 40}})));
  Sources.Constant Dzero(k = 0) if not hasD "In its place"
    annotation (Placement(transformation(extent = {{-55, -10}, {-35, 10}})));
  Math.Add3 addI(k2 = -1) if hasI "Error of the integral part"
    annotation (Placement(transformation(extent = {{-85, -50}, {-65, -30}})));
  Integrator I(
    k = unitTime/Ti,
    y_start = xi_start,
    initType = if initType == Types.Init.InitialOutput then Types.Init.NoInit else initType) if hasI
    "Integral part" annotation (Placement(transformation(extent = {{-55, -50}, {-35, -30}})));
  Sources.Constant Izero(k = 0) if not hasI "In its place"
    annotation (Placement(transformation(extent = {{-55, -80}, {-35, -60}})));
  Math.Add3 addPID "Sum of the parts"
    annotation (Placement(transformation(extent = {{-20, 20}, {0, 40}})));
  Math.Gain gainPID(k = k) "Times the gain"
    annotation (Placement(transformation(extent = {{10, 20}, {30, 40}})));
  Sources.Constant FFzero(k = 0) if not withFeedForward "In the place of u_ff"
    annotation (Placement(transformation(extent = {{10, -10}, {30, 10}})));
  Math.Add addFF(k1 = 1, k2 = kFF) "The output without limits"
    annotation (Placement(transformation(extent = {{40, 10}, {60, 30}})));
  Nonlinear.Limiter limiter(uMin = yMin, uMax = yMax, strict = strict, homotopyType = homotopyType)
    "The limits" annotation (Placement(transformation(extent = {{70, 10}, {90, 30}})));
  Math.Add addSat(k1 = 1, k2 = -1) if hasI "What they add"
    annotation (Placement(transformation(extent = {{30, -80}, {50, -60}})));
  Math.Gain gainTrack(k = 1/(k*Ni)) if hasI "The same as an error"
    annotation (Placement(transformation(extent = {{70, -80}, {90, -60}})));
protected
  parameter Boolean hasI = controllerType == Types.SimpleController.PI or controllerType
    == Types.SimpleController.PID "Whether there is an integral part";
  parameter Boolean hasD = controllerType >= Types.SimpleController.PD
    "Whether there is a derivative part";
initial equation
  if initType == Types.Init.InitialOutput then
    gainPID.y = y_start;
    assert(yMin <= y_start and y_start <= yMax, "y_start lies beyond the limits of the output");
  end if;
equation
  connect(addP.u1, u_s);
  connect(addP.u2, u_m);
  connect(P.u, addP.y);
  connect(addPID.u1, P.y);
  connect(addD.u1, u_s);
  connect(addD.u2, u_m);
  connect(D.u, addD.y);
  connect(addPID.u2, D.y);
  connect(addPID.u2, Dzero.y);
  connect(addI.u1, u_s);
  connect(addI.u2, u_m);
  connect(addI.u3, gainTrack.y);
  connect(I.u, addI.y);
  connect(addPID.u3, I.y);
  connect(addPID.u3, Izero.y);
  connect(gainPID.u, addPID.y);
  connect(addFF.u1, gainPID.y);
  connect(addFF.u2, u_ff);
  connect(addFF.u2, FFzero.y);
  connect(limiter.u, addFF.y);
  connect(y, limiter.y);
  connect(addSat.u1, limiter.y);
  connect(addSat.u2, addFF.y);
  connect(gainTrack.u, addSat.y);
  annotation (
    defaultComponentName = "PID",
    Icon(
      graphics = {
        Line(points = {{-75, 0}, {-50, 0}, {-50, 35}, {10, 75}, {75, 75}}, color = {45, 62, 80}),
        Text(
          extent = {{-85, -45}, {85, -5}},
          textString = "%controllerType",
          textColor = {45, 62, 80}),
        Text(extent = {{-85, -90}, {85, -55}}, textString = "k = %k", textColor = {45, 62, 80})}),
    Documentation(
      info = "<html>
<p>With <code>e = u_s - u_m</code>, a PI controller gives <code>y = k*(e + integral(e)/Ti)</code>, cut off at
<code>yMin</code> and <code>yMax</code>. While it is cut off, the integral is drawn back with the time constant
<code>Ni*Ti</code>. It heats; to cool, swap <code>u_s</code> and <code>u_m</code>.</p>
</html>"));
end LimPID;
