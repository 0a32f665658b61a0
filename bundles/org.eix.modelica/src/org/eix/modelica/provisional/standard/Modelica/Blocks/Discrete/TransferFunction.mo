within Modelica.Blocks.Discrete;
block TransferFunction "A quotient of polynomials in z"
  extends Interfaces.DiscreteSISO;
  parameter Real b[:] = {1} "Numerator, from the highest power down";
  parameter Real a[:] = {1} "Denominator, from the highest power down";
  output Real x[size(a, 1) - 1](each start = 0, each fixed = true)
    "The states, from the newest to the oldest";
protected
  parameter Integer order = size(a, 1) - 1 "Number of states";
  parameter Real above[order + 1] = cat(1, zeros(max(0, order + 1 - size(b, 1))), b)
    "The numerator, as long as the denominator";
  discrete Real newest(start = 0, fixed = true) "The input divided by the denominator";
equation
  when sampleTrigger then
    newest = (u - sum(a[2:end] .* pre(x)))/a[1];
    for i in 1:order loop
      x[i] = if i == 1 then newest else pre(x[i - 1]);
    end for;
    y = above*cat(1, {newest}, pre(x));
  end when;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-80, 8}, {80, 62}}, textString = "b(z)", textColor = {45, 62, 80}),
        Line(points = {{-70, 0}, {70, 0}}, color = {45, 62, 80}),
        Text(extent = {{-85, -62}, {85, -8}}, textString = "a(z)", textColor = {45, 62, 80})}));
end TransferFunction;
