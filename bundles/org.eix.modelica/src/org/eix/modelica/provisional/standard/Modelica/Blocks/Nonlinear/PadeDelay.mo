within Modelica.Blocks.Nonlinear;
block PadeDelay "A rational transfer function that comes near a delay"
  extends Interfaces.SISO;
  parameter SI.Time delayTime(start = 1) "The delay";
  parameter Integer n(min = 1) = 1 "Order of the denominator";
  parameter Integer m(min = 1, max = n) = n "Order of the numerator";
  parameter Boolean balance = false "Whether the states are scaled to like sizes";
  final output Real x[n] "The states: falling derivatives of the last";
protected
  function coefficients "Of a polynomial of Pade's approximation of the exponential function"
    input Integer degree "Of this polynomial";
    input Integer total "Of both polynomials";
    input Integer n "Highest power in the result";
    input Real factor "Of the argument";
    output Real c[n + 1] = zeros(n + 1) "From the highest power down";
  algorithm
    c[n + 1] := 1;
    for power in 0:degree - 1 loop
      c[n - power] := c[n + 1 - power]*factor*(degree - power)/((total - power)*(power + 1));
    end for;
  end coefficients;

  parameter SI.Time unit = if balance then delayTime/n else 1 "Of time, in the derivatives";
  parameter Real below[n + 1] = coefficients(n, n + m, n, delayTime/unit) "The denominator";
  parameter Real above[n + 1] = coefficients(m, n + m, n, -delayTime/unit) "The numerator";
  Real chain[n + 1] "The derivative above the states, and the states";
initial equation
  x = cat(1, zeros(n - 1), {u});
equation
  chain[2:n + 1] = x;
  unit*der(x) = chain[1:n];
  below*chain = u;
  y = above*chain;
  annotation (
    Icon(
      graphics = {
        Line(
          points = {{-75, -50}, {-50, 70}, {-20, -50}},
          color = {170, 178, 186},
          smooth = Smooth.Bezier),
        Line(
          points = {{5, -50}, {30, 70}, {60, -50}},
          color = {45, 62, 80},
          smooth = Smooth.Bezier),
        Text(extent = {{-60, -92}, {60, -55}}, textString = "Pade", textColor = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%delayTime",
          textColor = {45, 62, 80})}));
end PadeDelay;
