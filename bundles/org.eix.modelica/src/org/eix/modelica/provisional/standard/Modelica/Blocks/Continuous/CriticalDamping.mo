within Modelica.Blocks.Continuous;
block CriticalDamping "A low pass of equal lags in a row"
  extends Interfaces.SISO;
  parameter Integer n = 2 "Order";
  parameter SI.Frequency f(start = 1) "Cut-off frequency";
  parameter Boolean normalized = true "Whether the gain at the cut-off is made -3 dB";
  parameter Types.Init initType = Types.Init.NoInit "How it starts" annotation (Evaluate = true);
  parameter Real x_start[n] = zeros(n) "The states at the start, or a guess of them";
  parameter Real y_start = 0 "The output at the start, or a guess of it";
  output Real x[n](start = x_start) "Outputs of the lags";
protected
  parameter SI.Time lag = (if normalized then sqrt(2^(1/n) - 1) else 1)/(2*Constants.pi*f)
    "Time constant of each";
initial equation
  if initType == Types.Init.SteadyState then
    der(x) = zeros(n);
  elseif initType == Types.Init.InitialState then
    x = x_start;
  elseif initType == Types.Init.InitialOutput then
    y = y_start;
    der(x[1:n - 1]) = zeros(n - 1);
  end if;
equation
  lag*der(x) + x = cat(1, {u}, x[1:n - 1]);
  y = x[n];
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(
          points = {{-75, 45}, {-20, 45}, {20, 10}, {65, -65}},
          color = {45, 62, 80},
          smooth = Smooth.Bezier),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%f", textColor = {45, 62, 80})}));
end CriticalDamping;
