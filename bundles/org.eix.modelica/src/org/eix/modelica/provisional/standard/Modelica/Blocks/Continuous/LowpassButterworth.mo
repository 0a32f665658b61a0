within Modelica.Blocks.Continuous;
block LowpassButterworth "A low pass with the flattest pass band"
  extends Interfaces.SISO;
  parameter Integer n(min = 1) = 2 "Order";
  parameter SI.Frequency f(start = 1) "Cut-off frequency";
  parameter Types.Init initType = Types.Init.NoInit "How it starts" annotation (Evaluate = true);
  parameter Real x1_start[div(n, 2)] = zeros(div(n, 2)) "x1 at the start, or a guess of it";
  parameter Real x2_start[div(n, 2)] = zeros(div(n, 2)) "x2 at the start, or a guess of it";
  parameter Real xr_start = 0 "xr at the start, or a guess of it";
  parameter Real y_start = 0 "The output at the start, or a guess of it";
  output Real x1[div(n, 2)](start = x1_start) "Outputs of the stages of second order";
  output Real x2[div(n, 2)](start = x2_start) "Their rates";
  output Real xr(start = xr_start) "Output of the last stage, for an odd order";
protected
  parameter Integer pairs = div(n, 2) "Number of stages of second order";
  parameter Boolean odd = n > 2*pairs "Whether a stage of first order follows";
  parameter Real w = 2*Constants.pi*f "Angular cut-off frequency";
  Real stage[pairs + 1] = cat(1, {u}, x1) "The input of each stage";
initial equation
  if initType == Types.Init.SteadyState then
    der(x1) = zeros(pairs);
    der(x2) = zeros(pairs);
    if odd then
      der(xr) = 0;
    end if;
  elseif initType == Types.Init.InitialState then
    x1 = x1_start;
    x2 = x2_start;
    if odd then
      xr = xr_start;
    end if;
  elseif initType == Types.Init.InitialOutput then
    y = y_start;
    der(x1) = zeros(pairs);
    for i in 1:n - pairs - 1 loop
      der(x2[i]) = 0;
    end for;
  end if;
equation
  der(x1) = x2;
  for i in 1:pairs loop
    der(x2[i]) = w^2*(stage[i] - x1[i]) - 2*w*sin(Constants.pi*(i - 0.5)/n)*x2[i];
  end for;
  if odd then
    der(xr) = w*(stage[pairs + 1] - xr);
    y = xr;
  else
    xr = 0;
    y = stage[pairs + 1];
  end if;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(
          points = {{-75, 45}, {0, 45}, {25, 40}, {65, -65}},
          color = {45, 62, 80},
          smooth = Smooth.Bezier),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%f", textColor = {45, 62, 80})}));
end LowpassButterworth;
