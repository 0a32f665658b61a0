within Modelica.Blocks.Continuous;
block Filter "A low pass, high pass, band pass or band stop of several families"
  extends Interfaces.SISO;
  parameter Types.AnalogFilter analogFilter = Types.AnalogFilter.CriticalDamping "Its family";
  parameter Types.FilterType filterType = Types.FilterType.LowPass "What it passes";
  parameter Integer order(min = 1) = 2 "Order";
  parameter SI.Frequency f_cut "Cut-off frequency, or upper edge of the band";
  parameter Real gain = 1 "In the pass band";
  parameter Real A_ripple(unit = "dB") = 0.5 "Of a Chebyshev filter's pass band";
  parameter SI.Frequency f_min = 0 "Lower edge of the band";
  parameter Boolean normalized = true "Whether the gain at the cut-off is made -3 dB";
  parameter Types.Init init = Types.Init.SteadyState "How it starts" annotation (Evaluate = true);
  final parameter Integer nx = if filterType >= Types.FilterType.BandPass then 2*order else order
    "Number of states";
  parameter Real x_start[nx] = zeros(nx) "The states at the start";
  parameter Real y_start = 0 "The output at the start, or a guess of it";
  parameter Real u_nominal = 1 "Usual size of the input, by which the states are divided";
  Interfaces.RealOutput x[nx] "The states";
protected
  function times "The product of two complex numbers"
    input Real a[2] "One";
    input Real b[2] "The other";
    output Real c[2] "Their product";
  algorithm
    c := {a[1]*b[1] - a[2]*b[2], a[1]*b[2] + a[2]*b[1]};
  end times;

  function besselPoles "The roots of the Bessel polynomial, by rising magnitude"
    input Integer order "Its degree";
    output Real p[div(order + 1, 2), 2]
      "Decay and angular frequency of each real pole or pair; the real ones first";
  protected
    Real z[order, 2] "All roots, negated";
    Real value[2] "The polynomial at one";
    Real lower[2] "That of one degree less";
    Real swap[2] "For a while";
    Real apart[2] "Product of the distances to the other roots";
  algorithm
    for i in 1:order loop
      z[i, :] := order*{0.7 - 0.5*((2*i - order - 1)/order)^2, 0.8*(2*i - order - 1)/order};
    end for;
    for pass in 1:6 + order loop
      for i in 1:order loop
        lower := {1, 0};
        value := {1, 0} - z[i, :];
        apart := {1, 0};
        for degree in 2:order loop
          swap := value;
          value := (2*degree - 1)*value + times(times(z[i, :], z[i, :]), lower);
          lower := swap;
        end for;
        for other in 1:order loop
          if other <> i then
            apart := times(apart, z[other, :] - z[i, :]);
          end if;
        end for;
        z[i, :] := z[i, :] + times(value, {apart[1], -apart[2]})/(apart*apart);
      end for;
    end for;
    p := z[div(order, 2) + 1:order, :];
    annotation (
      Documentation(
        info = "<html>
<p>Weierstrass's iteration moves each root from a guess on the arc that they lie near.</p>
</html>"));
  end besselPoles;

  function cutOff "The angular frequency at which a low pass has the gain -3 dB"
    input Real p[:, 2] "Its poles";
    input Integer reals "How many of them are real";
    output Real w "The frequency";
  protected
    Real low = 1e-3 "Below it";
    Real high = 1e3 "Above it";
    Real loss "Squared, at w";
  algorithm
    for pass in 1:56 loop
      w := sqrt(low*high);
      loss := 1;
      for i in 1:size(p, 1) loop
        loss := loss*(p[i, 1]^2 + (w - p[i, 2])^2)/(p[i, :]*p[i, :])*(if i > reals then (p[i, 1]^2
                + (w + p[i, 2])^2)/(p[i, :]*p[i, :])
            else 1);
      end for;
      if loss < 10^0.3 then
        low := w;
      else
        high := w;
      end if;
    end for;
  end cutOff;

  function prototype "The poles of a low pass with the angular cut-off frequency 1"
    input Types.AnalogFilter family "Its family";
    input Integer order "Its order";
    input Integer reals "How many of its poles are real";
    input Real ripple "In dB";
    input Boolean normalized "Whether the gain at the cut-off is made -3 dB";
    output Real p[div(order + reals, 2), 2]
      "Decay and angular frequency of each real pole or pair; the real ones first";
  protected
    Real spread = Modelica.Math.asinh(1/sqrt(10^(ripple/10) - 1))/order "Of Chebyshev's ellipse";
    Real angle "Of a pole, from the real axis";
  algorithm
    if family == Types.AnalogFilter.Bessel then
      assert(order <= 20, "The built-in Bessel filter goes up to the order 20");
      p := besselPoles(order);
    else
      for i in 1:size(p, 1) loop
        if family == Types.AnalogFilter.ChebyshevI then
          angle := Constants.pi*(i - 0.5 - 0.5*reals)/order;
          p[i, :] := {sinh(spread)*cos(angle), cosh(spread)*sin(angle)};
        else
          angle := if i > reals then Constants.pi*(0.5 - (i - reals - 0.5)/order) else 0;
          p[i, :] := {cos(angle), sin(angle)};
        end if;
      end for;
    end if;
    if normalized and family <> Types.AnalogFilter.Butterworth then
      p := p/cutOff(p, reals);
    end if;
  end prototype;

  function moved "The poles of a filter, from those of its low pass"
    input Real low[:, 2] "Poles of the low pass";
    input Integer reals "How many of them are real";
    input Boolean inverts "Whether it is a high pass or a band stop";
    input Boolean isBand "Whether it has a band";
    input Real wLow "Lower edge of the band";
    input Real wHigh "The cut-off, or the upper edge";
    output Real p[if isBand then 2*size(low, 1) - reals else size(low, 1), 2]
      "Decay and angular frequency of each real pole or pair; the real ones first";
  protected
    Real q[2] "One pole of the low pass, scaled";
    Real root[2] "Half the distance of the two poles that it becomes";
  algorithm
    for i in 1:size(low, 1) loop
      q := low[i, :]/(if inverts then low[i, :]*low[i, :] else 1)*(if isBand then (wHigh - wLow)/2
          else wHigh);
      if not isBand then
        p[i, :] := q;
      elseif i <= reals then
        assert(q[1]^2 < wLow*wHigh, "The band is too wide for this family and order of filter");
        p[i, :] := {q[1], sqrt(wLow*wHigh - q[1]^2)};
      else
        root := times(q, q) - {wLow*wHigh, 0};
        root := (root*root)^0.25*{cos(atan2(root[2], root[1])/2), sin(atan2(root[2], root[1])/2)};
        p[2*i - reals - 1, :] := q + root;
        p[2*i - reals, :] := abs(q - root);
      end if;
    end for;
  end moved;

  parameter Boolean isBand = filterType >= Types.FilterType.BandPass "Whether it has a band";
  parameter Boolean inverts = filterType == Types.FilterType.HighPass or filterType
    == Types.FilterType.BandStop "Whether it passes the highest frequencies";
  parameter Integer reals = if analogFilter == Types.AnalogFilter.CriticalDamping then order
    else mod(order, 2) "Real poles of its low pass";
  parameter Integer lags = if isBand then 0 else reals "Stages of first order";
  parameter Integer stages = div(nx + lags, 2) "All stages";
  parameter Real p[stages, 2] = moved(
    prototype(analogFilter, order, reals, A_ripple, normalized),
    reals,
    inverts,
    isBand,
    2*Constants.pi*f_min,
    2*Constants.pi*f_cut) "Decay and angular frequency of each stage";
  parameter Real square[stages] = {p[i, 1]^2 + p[i, 2]^2 for i in 1:stages}
    "Squared magnitude of its poles";
  Real rate[stages - lags] "Of the second state of each stage that has two";
  Real signal[stages + 1] "Before each stage, and after the last";
initial equation
  if init == Types.Init.SteadyState then
    der(x) = zeros(nx);
  elseif init == Types.Init.InitialState then
    x = x_start;
  elseif init == Types.Init.InitialOutput then
    y = y_start;
    der(x[1:nx - 1]) = zeros(nx - 1);
  end if;
equation
  assert(
    f_cut > 0 and A_ripple > 0 and u_nominal > 0,
    "f_cut, A_ripple and u_nominal must be above zero");
  assert(not isBand or f_min > 0 and f_min < f_cut, "f_min must lie between zero and f_cut");
  signal[1] = u/u_nominal;
  for i in 1:lags loop
    der(x[i]) = p[i, 1]*(signal[i] - x[i]);
    signal[i + 1] = if inverts then signal[i] - x[i] else x[i];
  end for;
  for i in lags + 1:stages loop
    der(x[2*i - lags - 1]) = square[i]/p[i, 2]*signal[i] - p[i, 1]*x[2*i - lags - 1] - p[i, 2]*x[2*i
        - lags];
    rate[i - lags] = p[i, 2]*x[2*i - lags - 1] - p[i, 1]*x[2*i - lags];
    der(x[2*i - lags]) = rate[i - lags];
    if filterType == Types.FilterType.LowPass then
      signal[i + 1] = x[2*i - lags];
    elseif filterType == Types.FilterType.BandPass then
      signal[i + 1] = 2*Constants.pi*(f_cut - f_min)*rate[i - lags]/square[i];
    else
      signal[i + 1] = signal[i] - 2*p[i, 1]*rate[i - lags]/square[i] - (if isBand then 0
          else x[2*i - lags]);
    end if;
  end for;
  y = gain*u_nominal*signal[stages + 1];
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(
          points = {{-75, 45}, {0, 45}, {25, 40}, {65, -65}},
          color = {45, 62, 80},
          smooth = Smooth.Bezier),
        Text(extent = {{-70, 55}, {90, 90}}, textString = "%filterType", textColor = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%f_cut",
          textColor = {45, 62, 80})}));
end Filter;
