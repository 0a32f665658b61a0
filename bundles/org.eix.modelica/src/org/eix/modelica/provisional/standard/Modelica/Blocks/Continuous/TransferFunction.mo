within Modelica.Blocks.Continuous;
block TransferFunction "A quotient of polynomials in s"
  extends Interfaces.SISO;
  parameter Real b[:] = {1} "Numerator, from the highest power down";
  parameter Real a[:] = {1} "Denominator, from the highest power down";
  parameter Types.Init initType = Types.Init.NoInit "How it starts" annotation (Evaluate = true);
  parameter Real x_start[size(a, 1) - 1] = zeros(size(a, 1) - 1)
    "The states at the start, or a guess of them";
  parameter Real y_start = 0 "The output at the start, or a guess of it";
  output Real x[size(a, 1) - 1](start = x_start) "The states: falling derivatives of the last";
protected
  parameter Integer order = size(a, 1) - 1 "Number of states";
  parameter Real above[order + 1] = cat(1, zeros(max(0, order + 1 - size(b, 1))), b)
    "The numerator, as long as the denominator";
  parameter Real scale = if abs(a[end]) > 1e-13*max(abs(a)) then abs(a[end]) else 1
    "Gives the states the size of the input";
  Real scaled[order] "The states times the scale";
  Real highest "The derivative above them";
initial equation
  if initType == Types.Init.SteadyState then
    der(scaled) = zeros(order);
  elseif initType == Types.Init.InitialState then
    scaled = scale*x_start;
  elseif initType == Types.Init.InitialOutput then
    y = y_start;
    der(scaled[2:order]) = zeros(order - 1);
  end if;
equation
  for i in 1:order loop
    der(scaled[i]) = if i == 1 then highest else scaled[i - 1];
  end for;
  a*cat(1, {highest}, scaled) = scale*u;
  scale*y = above*cat(1, {highest}, scaled);
  scale*x = scaled;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-80, 8}, {80, 62}}, textString = "b(s)", textColor = {45, 62, 80}),
        Line(points = {{-70, 0}, {70, 0}}, color = {45, 62, 80}),
        Text(extent = {{-85, -62}, {85, -8}}, textString = "a(s)", textColor = {45, 62, 80})}));
end TransferFunction;
