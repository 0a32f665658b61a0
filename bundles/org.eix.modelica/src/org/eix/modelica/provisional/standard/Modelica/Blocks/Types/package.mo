within Modelica.Blocks;
package Types "Choices that blocks offer, and the handles of tables"
  type Smoothness = enumeration(
    LinearSegments "Straight lines",
    ContinuousDerivative "Akima's spline",
    ConstantSegments "Steps",
    MonotoneContinuousDerivative1 "Fritsch and Butland's spline, which does not overshoot",
    MonotoneContinuousDerivative2 "Steffen's spline, which does not overshoot",
    ModifiedContinuousDerivative "Akima's spline, made to stay flat where the data are")
    "How a table joins its points";
  type Extrapolation = enumeration(
    HoldLastPoint "The value at the nearer end",
    LastTwoPoints "A straight line",
    Periodic "The table again",
    NoExtrapolation "An error") "What lies beyond the ends of a table";
  type TimeEvents = enumeration(
    Always "At each row",
    AtDiscontinuities "Where a time is repeated",
    NoTimeEvents "Only at the ends") "Where a table of straight lines causes events";
  type Init = enumeration(
    NoInit "No condition; start values are guesses",
    SteadyState "The states are at rest",
    InitialState "The states have their start values",
    InitialOutput "The output has its start value") "How a block starts"
    annotation (Evaluate = true);
  type SimpleController = enumeration(
    P "Proportional",
    PI "Proportional and integral",
    PD "Proportional and derivative",
    PID "All three") "The parts of a controller" annotation (Evaluate = true);
  type AnalogFilter = enumeration(
    CriticalDamping "Real poles, and no overshoot",
    Bessel "The most even delay",
    Butterworth "The flattest pass band",
    ChebyshevI "The steepest edge, with ripple") "The family of a filter"
    annotation (Evaluate = true);
  type FilterType = enumeration(
    LowPass "Passes slow changes",
    HighPass "Passes quick changes",
    BandPass "Passes a band",
    BandStop "Passes all but a band") "What a filter passes" annotation (Evaluate = true);
  type LimiterHomotopy = enumeration(
    NoHomotopy "The limiter itself",
    Linear "No limits",
    UpperLimit "The upper limit",
    LowerLimit "The lower limit") "What a solver may first take a limiter for"
    annotation (Evaluate = true);
  type VariableLimiterHomotopy = enumeration(
    NoHomotopy "The limiter itself",
    Linear "No limits",
    Fixed "A given value") "What a solver may first take a variable limiter for"
    annotation (Evaluate = true);
end Types;
