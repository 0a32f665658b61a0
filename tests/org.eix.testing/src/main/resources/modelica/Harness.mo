package Harness "Uses every built-in class of the standard library, for a comparison with the real one"
  import Modelica.Blocks.*;
  import Modelica.Blocks.Types.*;
  import Modelica.Thermal.HeatTransfer;

  partial model Driven "Signals for the blocks"
    Real s = 0.3 + sin(5*time);
    Real c = 1.5 + cos(3*time);
    Boolean p = sin(9*time + 1) > 0.2;
    Boolean q = sin(4*time - 1) > 0;
    Boolean r = time > 1.234;
    Integer i = integer(2.7*time) + 1;
    annotation (experiment(StartTime = -0.13, StopTime = 2.87, Interval = 0.0297, Tolerance = 1e-9));
  end Driven;

  block Count "Makes instants visible"
    input Boolean u[:];
    Integer n[size(u, 1)](each start = 0, each fixed = true);
  equation
    for k in 1:size(u, 1) loop
      when u[k] then
        n[k] = pre(n[k]) + 1;
      end when;
    end for;
  end Count;

  model OfSources
    extends Driven;
    Sources.RealExpression real(y = s);
    Sources.IntegerExpression whole(y = i);
    Sources.BooleanExpression truth(y = p);
    Sources.ContinuousClock clock(offset = 2, startTime = 0.4);
    Sources.Constant const(k = 3);
    Sources.Step step(height = 2, offset = 1, startTime = 0.5);
    Sources.Ramp ramp[2](each height = 2, duration = {0, 1.5}, each offset = 1, each startTime = 0.5);
    Sources.Sine sine(amplitude = 2, f = 0.7, phase = 1, offset = 1, startTime = 0.3);
    Sources.Cosine cosine(amplitude = 2, f = 0.7, phase = 1, offset = 1, startTime = 0.3);
    Sources.SineVariableFrequencyAndAmplitude varied(useConstantAmplitude = true, constantAmplitude = 2, offset = 1);
    Sources.CosineVariableFrequencyAndAmplitude swelling(useConstantFrequency = true, constantFrequency = 2);
    Sources.Sinc sinc(amplitude = 2, f = 1.5, offset = 1, startTime = 0.2);
    Sources.ExpSine dying(amplitude = 2, f = 1.5, phase = 1, damping = 0.8, offset = 1, startTime = 0.2);
    Sources.Exponentials rise(outMax = 2, riseTime = 0.9, riseTimeConst = 0.3, fallTimeConst = 0.5, offset = 1);
    Sources.Pulse pulse[4](
      each amplitude = 2, width = {30, 50, 100, 70}, each period = 0.4, nperiod = {-1, 3, 2, 0}, each offset = 1,
      startTime = {-7.3, 0.9, 0, 0});
    Sources.SawTooth saw[2](each amplitude = 2, each period = 0.7, nperiod = {-1, 2}, startTime = {-3, 0.5});
    Sources.Trapezoid trapezoid[2](
      rising = {0.2, 0}, each width = 0.3, falling = {0.1, 0}, each period = 0.8, nperiod = {-1, 2},
      startTime = {-0.25, 0.5}, each offset = 1);
    Sources.LogFrequencySweep sweep(wMin = 0.5, wMax = 20, startTime = 0.5, duration = 2);
    Sources.TimeTable points[2](
      each table = [0, 1; 1, 3; 1, 0; 2, 2; 3, 1], timeScale = {1, 0.5}, each offset = 1, startTime = {0, 0.5},
      shiftTime = {0.2, -0.1});
    Sources.TimeTable level(table = [0, 4]);
    Sources.CombiTimeTable table(table = [0, 1, 5; 1, 3, 4; 2, 0, 7], offset = {1, 2}, startTime = 0.3, timeScale = 0.9);
    Sources.BooleanConstant yes;
    Sources.BooleanStep flip[2](each startTime = 1, startValue = {false, true});
    Sources.BooleanPulse blink[2](each width = 30, each period = 0.5, startTime = {0.7, -1.2});
    Sources.SampleTrigger tick(period = 0.3, startTime = 0.5);
    Sources.BooleanTable toggle[3](
      each table = {0.2, 0.5, 1.1}, startValue = {false, true, false}, shiftTime = {0, 0.3, 0},
      extrapolation = {Extrapolation.HoldLastPoint, Extrapolation.HoldLastPoint, Extrapolation.Periodic});
    Sources.BooleanTable never(table = fill(0, 0), startValue = true);
    Sources.IntegerConstant three(k = 3);
    Sources.IntegerStep jump(height = 2, offset = 1, startTime = 1);
    Sources.IntegerTable stairs(table = [0, 1; 0.5, -3; 1.2, 7], extrapolation = Extrapolation.Periodic);
    Count count(u = {tick.y});
  equation
    connect(const.y, varied.f);
    connect(real.y, swelling.amplitude);
  end OfSources;

  model OfMath
    extends Driven;
    import Modelica.Blocks.Math.UnitConversions.*;
    To_degC a1(u = c); From_degC a2(u = c); To_degF a3(u = c); From_degF a4(u = c);
    To_degRk a5(u = c); From_degRk a6(u = c); To_deg a7(u = c); From_deg a8(u = c);
    To_rpm b1(u = c); From_rpm b2(u = c); To_kmh b3(u = c); From_kmh b4(u = c);
    To_day b5(u = 1e5*c); From_day b6(u = c); To_hour b7(u = 1e3*c); From_hour b8(u = c);
    To_minute c1(u = c); From_minute c2(u = c); To_litre c3(u = c); From_litre c4(u = c);
    To_kWh c5(u = 1e6*c); From_kWh c6(u = c); To_bar c7(u = 1e5*c); From_bar c8(u = c);
    To_gps d1(u = c); From_gps d2(u = c);
    Math.InverseBlockConstraints inverse(u1 = s);
    Math.Gain gain(k = 4);
    Math.MatrixGain matrixGain(K = [1, 2; 3, 4; 5, 6], u = {s, c});
    Math.MultiSum multiSum(nu = 2, k = {2, -1}, u = {s, c}), noSum;
    Math.MultiProduct multiProduct(nu = 2, u = {s, c}), noProduct;
    Math.MultiSwitch multiSwitch(nu = 2, expr = {s, c}, y_default = 7, u = {p, q});
    Math.Sum total(nin = 2, k = {2, -1}, u = {s, c});
    Math.Feedback feedback(u1 = s, u2 = c);
    Math.Add add(k1 = 2, k2 = -3, u1 = s, u2 = c);
    Math.Add3 add3(k1 = 2, k2 = -3, k3 = 5, u1 = s, u2 = c, u3 = time);
    Math.Product times(u1 = s, u2 = c);
    Math.Division over(u1 = s, u2 = c);
    Math.Abs magnitude[2](generateEvent = {false, true}, each u = s);
    Math.Sign signum[2](generateEvent = {false, true}, each u = s);
    Math.Sqrt e1(u = c); Math.Sin e2(u = s); Math.Cos e3(u = s); Math.Tan e4(u = s);
    Math.Asin e5(u = s/2); Math.Acos e6(u = s/2); Math.Atan e7(u = s); Math.Atan2 e8(u1 = c, u2 = s);
    Math.Sinh f1(u = s); Math.Cosh f2(u = s); Math.Tanh f3(u = s); Math.Exp f4(u = s);
    Math.Power power[2](each base = 3, useExp = {false, true}, each u = s);
    Math.Log f5(base = 2, u = c); Math.Log10 f6(u = c);
    Math.WrapAngle wrap[2](positiveRange = {false, true}, each u = 9*s);
    Math.RealToInteger rounded[3](u = {4*s, 2.5, -2.5});
    Math.IntegerToReal g1(u = i);
    Math.BooleanToReal g2(u = p, realTrue = 3, realFalse = -1);
    Math.BooleanToInteger g3(u = p, integerTrue = 3, integerFalse = -1);
    Math.RealToBoolean g4[2](u = {s, 0.5});
    Math.IntegerToBoolean g5(u = i, threshold = 3);
    Math.RectangularToPolar polar(u_re = s, u_im = c);
    Math.PolarToRectangular rectangular(u_abs = c, u_arg = s);
    Math.Pythagoras triangle[2](u1IsHypotenuse = {false, true}, each u1 = s, each u2 = c - 1);
    Math.Max greater(u1 = s, u2 = c);
    Math.Min lesser(u1 = s, u2 = c);
    Math.MinMax both(nu = 3, u = {s, c, time});
    Math.LinearDependency linear(y0 = 1, k1 = 2, k2 = 3, u1 = s, u2 = c);
    Math.Edge rises(u = p);
    Math.BooleanChange flips(u = p);
    Math.IntegerChange moves(u = i);
    Count count(u = {rises.y, flips.y, moves.y});
  equation
    connect(inverse.y2, gain.u);
    connect(gain.y, inverse.u2);
  end OfMath;

  model OfMeans
    extends Driven;
    Math.Mean mean[2](each f = 1.9, each x0 = 0.5, yGreaterOrEqualZero = {false, true}, each u = s);
    Math.RectifiedMean rectified(f = 1.9, u = c - 3);
    Math.RootMeanSquare rms(f = 1.9, x0 = 1, u = s);
    Math.ContinuousMean soFar(u = s);
    Math.Variance variance(u = s);
    Math.StandardDeviation deviation(u = s);
    Math.Harmonic harmonic(f = 1.9, k = 2, useConjugateComplex = true, x0Cos = 0.1, u = s);
  end OfMeans;

  model OfLogic
    extends Driven;
    Logical.And a1(u1 = p, u2 = q); Logical.Or a2(u1 = p, u2 = q); Logical.Xor a3(u1 = p, u2 = q);
    Logical.Nor a4(u1 = p, u2 = q); Logical.Nand a5(u1 = p, u2 = q); Logical.Not a6(u = p);
    Logical.Pre before(u = p);
    Logical.Edge rises(u = p);
    Logical.FallingEdge falls(u = p, pre_u_start = true);
    Logical.Change flips(u = p);
    Logical.GreaterThreshold b1[2](each threshold = 1, u = {s, 1});
    Logical.GreaterEqualThreshold b2[2](each threshold = 1, u = {s, 1});
    Logical.LessThreshold b3[2](each threshold = 1, u = {s, 1});
    Logical.LessEqualThreshold b4[2](each threshold = 1, u = {s, 1});
    Logical.Greater c1[2](u1 = {s, 1}, u2 = {c, 1});
    Logical.GreaterEqual c2[2](u1 = {s, 1}, u2 = {c, 1});
    Logical.Less c3[2](u1 = {s, 1}, u2 = {c, 1});
    Logical.LessEqual c4[2](u1 = {s, 1}, u2 = {c, 1});
    Logical.ZeroCrossing crosses(u = s, enable = q);
    Logical.LogicalSwitch either(u1 = p, u2 = q, u3 = r);
    Logical.Switch chosen(u1 = s, u2 = q, u3 = c);
    Logical.Hysteresis band[2](each uLow = -0.5, each uHigh = 1, pre_y_start = {false, true}, each u = s);
    Logical.OnOffController thermostat[2](each bandwidth = 1, pre_y_start = {false, true}, each u = s, each reference = 0);
    Logical.TriggeredTrapezoid ramps[3](each amplitude = 2, each offset = 1, rising = {0, 0.1, 0.5}, falling = {0, 0.2, 0.6}, each u = p);
    Logical.Timer timer[2](u = {p, not q});
    Logical.LogicalDelay late[2](delayTime = {0.1, 0.35}, u = {p, not p});
    Logical.RSFlipFlop flipFlop[2](Qini = {false, true}, each S = p and r, each R = q);
    Logical.TerminateSimulation stop(condition = time > 2.8);
    MathBoolean.MultiSwitch truths[2](each nu = 2, each expr = {r, not r}, use_pre_as_default = {false, true}, each y_default = true, each u = {p, q});
    MathBoolean.And d1(nu = 3, u = {p, q, r}), e1;
    MathBoolean.Or d2(nu = 3, u = {p, q, r}), e2;
    MathBoolean.Xor d3(nu = 3, u = {p, q, r}), e3;
    MathBoolean.Nand d4(nu = 3, u = {p, q, r}), e4;
    MathBoolean.Nor d5(nu = 3, u = {p, q, r}), e5;
    MathBoolean.Not d6(u = p);
    MathBoolean.RisingEdge up(u = q);
    MathBoolean.FallingEdge down(u = q);
    MathBoolean.ChangingEdge any(u = q);
    MathBoolean.OnDelay onDelay[2](each delayTime = 0.2, u = {p, not q});
    MathInteger.MultiSwitch numbers[2](each nu = 2, each expr = {i, -i}, use_pre_as_default = {false, true}, each y_default = 9, each u = {p, q});
    MathInteger.Sum total(nu = 2, k = {2, 5}, u = {i, 3}), noSum;
    MathInteger.Product times(nu = 2, u = {i, 3}), noProduct;
    MathInteger.TriggeredAdd counter[3](use_reset = {false, true, true}, use_set = {false, false, true}, each y_start = 5, each u = i, each trigger = p);
    Sources.BooleanExpression resets(y = q);
    Sources.IntegerConstant fresh(k = -7);
    Count count(u = {rises.y, falls.y, flips.y, crosses.y, up.y, down.y, any.y});
  equation
    for k in 1:3 loop
      connect(resets.y, counter[k].reset);
      connect(fresh.y, counter[k].set);
    end for;
  end OfLogic;

  model OfLimits
    extends Driven;
    Nonlinear.Limiter limiter[4](each uMax = 1, each uMin = -0.2, strict = {false, true, false, true}, homotopyType = LimiterHomotopy.NoHomotopy:LimiterHomotopy.LowerLimit, each u = s);
    Nonlinear.VariableLimiter varied[3](strict = {false, true, false}, homotopyType = VariableLimiterHomotopy.NoHomotopy:VariableLimiterHomotopy.Fixed, each u = s, each limit1 = c, each limit2 = 0);
    Nonlinear.SlewRateLimiter slew[2](each Rising = 2, each Falling = -3, each Td = 0.01, initType = {Init.SteadyState, Init.InitialOutput}, each y_start = 1, each u = s);
    Nonlinear.DeadZone dead(uMax = 0.4, u = s);
    Nonlinear.PadeDelay pade(delayTime = 0.3, n = 3, m = 2, u = s), first(delayTime = 0.3, u = s);
    Real balancedOutput = balanced.y;
  protected
    Nonlinear.PadeDelay balanced(delayTime = 0.3, n = 4, balance = true, u = s);
  end OfLimits;

  model OfDelays
    extends Driven;
    Nonlinear.FixedDelay fixed(delayTime = 0.3, u = s);
    Nonlinear.VariableDelay varied(delayMax = 0.3, delayTime = c/10, u = s);
    Continuous.Der rate(u = s);
  end OfDelays;

  model OfControllers
    extends Driven;
    constant Init starts[4] = Init.NoInit:Init.InitialOutput;
    Continuous.Integrator integrator[3](each k = 2, each y_start = 1, use_reset = {false, true, true}, use_set = {false, false, true}, each u = s);
    Continuous.LimIntegrator limited[3](each k = 3, each outMax = 0.5, each y_start = 0.1, use_reset = {false, true, true}, use_set = {false, false, true}, limitsAtInit = {false, true, true}, each u = s);
    Continuous.Derivative derivative[4](each k = 2, each T = 0.1, initType = starts, each x_start = 1, each y_start = 3, each u = s);
    Continuous.Derivative idle(k = 0, initType = Init.InitialOutput, u = s);
    Continuous.FirstOrder lag[4](each k = 2, each T = 0.3, initType = starts, each y_start = 3, each u = s);
    Continuous.SecondOrder swing[4](each k = 2, each w = 7, each D = 0.3, initType = starts, each y_start = 3, each yd_start = 1, each u = s);
    Continuous.PI pi[2](each k = 2, each T = 0.3, initType = starts[3:4], each x_start = 1, each y_start = 3, each u = s);
    Continuous.PID pid[2](each k = 2, each Ti = 0.3, each Td = 0.5, initType = starts[3:4], each xi_start = 1, each xd_start = 2, each y_start = 3, each u = s);
    Continuous.LimPID controller[5](
      controllerType = cat(1, SimpleController.P:SimpleController.PID, {SimpleController.PID}), each k = 2, each Ti = 0.3,
      each Td = 0.4, each yMax = 3, each yMin = -1, each wp = 0.8, each wd = 0.5, each Ni = 0.7, each Nd = 5,
      withFeedForward = {false, true, false, true, false}, each kFF = 0.4, initType = starts[{3, 3, 3, 3, 4}],
      each xi_start = 0.2, each xd_start = 0.1, each y_start = 0.5, each u_s = c - 1, each u_m = s);
    Continuous.LimPID settled(controllerType = SimpleController.PI, yMax = 9, initType = Init.SteadyState, u_s = c, u_m = plant.y);
    Continuous.FirstOrder plant(T = 1, initType = Init.SteadyState, u = settled.y);
    Continuous.TransferFunction quotient[4](each b = {2, 1}, each a = {1, 3, 4, 5}, initType = starts, each x_start = {1, 2, 3}, each y_start = 3, each u = s);
    Continuous.TransferFunction direct(b = {2, 1}, a = {4, 0}, initType = Init.InitialState, u = s), plain(b = {3}, a = {2}, u = s);
    Continuous.StateSpace system[2](each A = [-1, 2; -3, -4], each B = [1; 2], each C = [1, 3], each D = [0.5], initType = starts[2:3], each x_start = {1, 2}, each u = {s});
    Sources.BooleanExpression resets(y = q);
    Sources.RealExpression other(y = c);
  equation
    for k in 1:3 loop
      connect(resets.y, integrator[k].reset);
      connect(resets.y, limited[k].reset);
      connect(other.y, integrator[k].set);
      connect(other.y, limited[k].set);
    end for;
    connect(other.y, controller[2].u_ff);
    connect(other.y, controller[4].u_ff);
  end OfControllers;

  model OfFilters
    extends Driven;

    model Family
      parameter AnalogFilter kind;
      parameter Integer order;
      input Real u;
      Continuous.Filter low(analogFilter = kind, order = order, f_cut = 1.5, gain = 2, u_nominal = 3, u = u);
      Continuous.Filter high(analogFilter = kind, order = order, filterType = FilterType.HighPass, f_cut = 1.5, normalized = false, u = u);
      Continuous.Filter pass(analogFilter = kind, order = order, filterType = FilterType.BandPass, f_cut = 1, f_min = 0.7, u = u);
      Continuous.Filter stop(analogFilter = kind, order = order, filterType = FilterType.BandStop, f_cut = 1, f_min = 0.7, u = u);
    end Family;

    Family criticalDamping3(kind = AnalogFilter.CriticalDamping, order = 3, u = s);
    Family bessel3(kind = AnalogFilter.Bessel, order = 3, u = s);
    Family bessel4(kind = AnalogFilter.Bessel, order = 4, u = s);
    Family butterworth3(kind = AnalogFilter.Butterworth, order = 3, u = s);
    Family butterworth4(kind = AnalogFilter.Butterworth, order = 4, u = s);
    Family chebyshevI3(kind = AnalogFilter.ChebyshevI, order = 3, u = s);
    Family chebyshevI4(kind = AnalogFilter.ChebyshevI, order = 4, u = s);
    Continuous.Filter steep(analogFilter = AnalogFilter.Bessel, order = 9, f_cut = 1, init = Init.InitialState, x_start = 1:9, u = s);
    Continuous.Filter started(f_cut = 1, init = Init.InitialOutput, y_start = 2, u = s);
    Continuous.LowpassButterworth flat[3](each n = 4, each f = 1, initType = Init.SteadyState:Init.InitialOutput, each x1_start = {1, 2}, each y_start = 3, each u = s);
    Continuous.LowpassButterworth third[2](each n = 3, each f = 1, initType = Init.SteadyState:Init.InitialState, each xr_start = 2, each u = s);
    Continuous.CriticalDamping calm[3](each n = 3, each f = 1, normalized = {true, false, true}, initType = Init.SteadyState:Init.InitialOutput, each x_start = 1:3, each y_start = 3, each u = s);
  end OfFilters;

  model OfSamples
    extends Driven;
    Discrete.Sampler sampler(samplePeriod = 0.2, startTime = 0.3, u = s);
    Discrete.ZeroOrderHold steps(samplePeriod = 0.2, u = s);
    Discrete.FirstOrderHold lines(samplePeriod = 0.2, startTime = 0.3, u = s);
    Discrete.UnitDelay late(samplePeriod = 0.2, y_start = 2, u = sampler.y);
    Discrete.TransferFunction quotient(samplePeriod = 0.2, b = {2, 1}, a = {3, 1, 0.5}, u = s);
    Discrete.StateSpace system(samplePeriod = 0.2, A = [0.5, 0.2; -0.3, 0.4], D = [2], u = {s});
    Discrete.TriggeredSampler taken(y_start = 2, u = s, trigger = p);
    Discrete.TriggeredMax greatest(u = -time*c, trigger = p);
  end OfSamples;

  model OfRouting
    extends Driven;
    Real v[7] = s*(1:7);
    Routing.Replicator reals(nout = 2, u = s);
    Routing.IntegerReplicator integers(nout = 2, u = i);
    Routing.BooleanReplicator truths(nout = 2, u = p);
    Routing.ExtractSignal some(nin = 7, nout = 3, extract = {5, 1, 5}, u = v);
    Routing.Extractor one[2](each nin = 7, allowOutOfRange = {true, false}, each outOfRangeValue = 9, each u = v, index = {i, max(1, min(i, 7))});
    Routing.Multiplex m(n = 7, u = v);
    Routing.Multiplex2 m2(n1 = 2, u1 = v[1:2], u2 = {c});
    Routing.Multiplex3 m3(n2 = 2, u1 = {1}, u2 = v[1:2], u3 = {3});
    Routing.Multiplex4 m4(n3 = 2, u1 = {1}, u2 = {2}, u3 = v[1:2], u4 = {4});
    Routing.Multiplex5 m5(n4 = 2, u1 = {1}, u2 = {2}, u3 = {3}, u4 = v[1:2], u5 = {5});
    Routing.Multiplex6 m6(n5 = 2, u1 = {1}, u2 = {2}, u3 = {3}, u4 = {4}, u5 = v[1:2], u6 = {6});
    Routing.DeMultiplex d(n = 7, u = v);
    Routing.DeMultiplex2 d2(n1 = 6, u = v);
    Routing.DeMultiplex3 d3(n2 = 5, u = v);
    Routing.DeMultiplex4 d4(n3 = 4, u = v);
    Routing.DeMultiplex5 d5(n4 = 3, u = v);
    Routing.DeMultiplex6 d6(n5 = 2, u = v);
    Routing.RealPassThrough real(u = s);
    Routing.IntegerPassThrough whole(u = i);
    Routing.BooleanPassThrough truth(u = p);
    Tables.CombiTable1Ds curves(table = [0, 1, 5; 1, 3, 4; 2, 0, 7], u = s);
    Tables.CombiTable1Dv splines(table = curves.table, columns = {3, 2}, smoothness = Smoothness.ContinuousDerivative, u = {s, c});
    Tables.CombiTable2Ds grid(table = [0, 1, 5; 1, 3, 4; 2, 0, 7], extrapolation = Extrapolation.HoldLastPoint, u1 = s, u2 = c);
    Tables.CombiTable2Dv grids(n = 2, table = grid.table, u1 = {s, c}, u2 = {c, s});
    Real ends[8] = cat(1, {curves.u_min, curves.u_max, splines.u_min, splines.u_max}, grid.u_min, grids.u_max);
  end OfRouting;

  model OfHeat
    extends Driven;
    import Modelica.Thermal.HeatTransfer.Components.*;

    model Lossy
      extends HeatTransfer.Interfaces.PartialElementaryConditionalHeatPort(lossPower = TheatPort/100);
    end Lossy;

    model Wasteful
      extends HeatTransfer.Interfaces.PartialElementaryConditionalHeatPortWithoutT(lossPower = 2);
    end Wasteful;

    model Housed
      extends HeatTransfer.Interfaces.PartialConditionalHeatPort;
      Lossy part(useHeatPort = true);
    equation
      connect(part.heatPort, internalHeatPort);
    end Housed;

    HeatCapacitor body(C = 5, T(fixed = true));
    ThermalConductor conductor(G = 2);
    ThermalResistor resistor(R = 2);
    BodyRadiation radiation(Gr = 0.3);
    Convection film(Gc = c);
    ConvectiveResistor otherFilm(Rc = c);
    ThermalCollector collector(m = 2);
    ThermalCollectorMatrix collectors(Ns = 1, Np = 2);
    HeatTransfer.Sources.FixedTemperature t1(T = 280);
    HeatTransfer.Sources.PrescribedTemperature t2(T = 300 + s);
    HeatTransfer.Sources.FixedHeatFlow q1(Q_flow = 3, alpha = 0.01, T_ref = 290);
    HeatTransfer.Sources.PrescribedHeatFlow q2(Q_flow = s, alpha = 0.01);
    HeatTransfer.Sensors.TemperatureSensor kelvin;
    HeatTransfer.Sensors.RelTemperatureSensor difference;
    HeatTransfer.Sensors.HeatFlowSensor meter;
    HeatTransfer.Sensors.ConditionalFixedHeatFlowSensor holding(useFixedTemperature = true);
    HeatTransfer.Celsius.FixedTemperature c1(T = 30);
    HeatTransfer.Celsius.PrescribedTemperature c2(T = s);
    HeatTransfer.Celsius.TemperatureSensor c3;
    HeatTransfer.Celsius.ToKelvin c4(Celsius = s);
    HeatTransfer.Celsius.FromKelvin c5(Kelvin = c);
    HeatTransfer.Fahrenheit.FixedTemperature f1(T = 30);
    HeatTransfer.Fahrenheit.PrescribedTemperature f2(T = s);
    HeatTransfer.Fahrenheit.TemperatureSensor f3;
    HeatTransfer.Fahrenheit.ToKelvin f4(Fahrenheit = s);
    HeatTransfer.Fahrenheit.FromKelvin f5(Kelvin = c);
    HeatTransfer.Rankine.FixedTemperature r1(T = 500);
    HeatTransfer.Rankine.PrescribedTemperature r2(T = 500 + s);
    HeatTransfer.Rankine.TemperatureSensor r3;
    HeatTransfer.Rankine.ToKelvin r4(Rankine = s);
    HeatTransfer.Rankine.FromKelvin r5(Kelvin = c);
    Lossy lossy(T = 310);
    Wasteful wasteful(useHeatPort = true);
    Housed housed[2](useHeatPort = {true, false});
  equation
    connect(body.port, meter.port_a);
    connect(meter.port_b, collector.port_b);
    connect(collector.port_a[1], conductor.port_a);
    connect(collector.port_a[2], resistor.port_a);
    connect(body.port, collectors.port_b);
    connect(collectors.port_a[1, 1], radiation.port_a);
    connect(collectors.port_a[1, 2], film.solid);
    connect(body.port, otherFilm.solid);
    connect(conductor.port_b, t1.port);
    connect(resistor.port_b, t2.port);
    connect(radiation.port_b, c1.port);
    connect(film.fluid, c2.port);
    connect(otherFilm.fluid, holding.port_b);
    connect(body.port, q1.port);
    connect(body.port, q2.port);
    connect(body.port, kelvin.port);
    connect(body.port, c3.port);
    connect(body.port, f3.port);
    connect(body.port, r3.port);
    connect(body.port, difference.port_a);
    connect(t1.port, difference.port_b);
    connect(body.port, wasteful.heatPort);
    connect(body.port, housed[1].heatPort);
  end OfHeat;

  model OfFunctions
    extends Driven;
    import Modelica.Units.Conversions.*;
    import Modelica.Math.BooleanVectors;
    import Modelica.Math.Vectors;
    import K = Modelica.Constants;
    import M = Modelica.Math;
    Real converted[:] = {to_unit1(c), to_Ah(c), from_Ah(c), to_Wh(c), from_Wh(c), to_Hz(c), from_Hz(c), to_cm2(c), from_cm2(c)};
    Real constants[:] = {K.e, K.pi, K.D2R, K.R2D, K.gamma, K.eps*1e15, K.small*1e60, K.inf, K.c, K.g_n, K.G*1e11, K.q*1e19,
      K.F, K.h*1e34, K.k*1e23, K.R, K.sigma*1e8, K.N_A, K.mu_0*1e6, K.epsilon_0*1e12, K.T_zero};
    Real elementary[:] = {M.sin(s), M.cos(s), M.tan(s), M.asin(s/2), M.acos(s/2), M.atan(s), M.atan2(s, c), M.atan3(s, c, 9),
      M.sinh(s), M.cosh(s), M.tanh(s), M.asinh(s), M.acosh(1 + c), M.exp(s), M.log(c), M.log10(c)};
    Boolean truths[:] = {M.isEqual(i, 3, 1), BooleanVectors.allTrue({p, q}), BooleanVectors.allTrue(fill(true, 0)),
      Vectors.isEqual({1, i}, {1, 3}, 1), Vectors.isEqual({1}, {1, 3})};
    Integer counts[:] = cat(1, {BooleanVectors.countTrue({p, q, r}), BooleanVectors.firstTrueIndex({p, q, r}), Vectors.find(i, {3, 2, 3})},
      BooleanVectors.enumerate({p, q, r}), BooleanVectors.index({false, true, false, true}));
    Real vectors[:] = cat(1, {Vectors.length({s, c}), Vectors.norm({s, c}, 3), Vectors.norm({s, c}, K.inf), Vectors.interpolate({0, 0.5, 1}, {1, 4, 2}, s)},
      Vectors.normalize({s, c}), Vectors.reverse({s, c}));
  end OfFunctions;
end Harness;
