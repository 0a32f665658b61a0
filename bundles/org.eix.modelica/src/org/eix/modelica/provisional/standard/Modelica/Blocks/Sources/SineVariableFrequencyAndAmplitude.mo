within Modelica.Blocks.Sources;
block SineVariableFrequencyAndAmplitude "A sine wave whose frequency and amplitude may be signals"
  extends Interfaces.SO;
  parameter Boolean useConstantAmplitude = false "Whether the amplitude is the parameter";
  parameter Real constantAmplitude = 1 "If it is no signal";
  parameter Boolean useConstantFrequency = false "Whether the frequency is the parameter";
  parameter SI.Frequency constantFrequency = 1 "If it is no signal";
  parameter Real offset = 0 "Is added to the output";
  SI.Angle phi(start = 0) "The phase";
  Interfaces.RealInput amplitude if not useConstantAmplitude "Greatest distance from the offset"
    annotation (Placement(transformation(origin = {-120, 60}, extent = {{-20, -20}, {20, 20}})));
  Interfaces.RealInput f(unit = "Hz") if not useConstantFrequency "Cycles per second"
    annotation (Placement(transformation(origin = {-120, -60}, extent = {{-20, -20}, {20, 20}})));
protected
  Interfaces.RealOutput height "The amplitude in use";
  Interfaces.RealOutput pace(unit = "Hz") "The frequency in use";
equation
  connect(amplitude, height);
  connect(f, pace);
  if useConstantAmplitude then
    height = constantAmplitude;
  end if;
  if useConstantFrequency then
    pace = constantFrequency;
  end if;
  der(phi) = 2*Constants.pi*pace;
  y = offset + height*sin(phi);
  annotation (
    defaultComponentName = "sine",
    Icon(
      graphics = {
        Line(points = {{-75, 75}, {-75, -70}, {80, -70}}, color = {170, 178, 186}),
        Line(
          points = {{-75, 0}, {-68, 1}, {-60, 3}, {-52, 7}, {-45, 13}, {-38, 21}, {-30, 28}, {-22,
              33}, {-15, 30}, {-8, 18}, {0, -4}, {8, -29}, {15, -43}, {22, -32}, {30, 4}, {38, 42},
            {45, 46}, {52, 2}, {60, -50}, {68, -43}, {75, 25}},
          color = {45, 62, 80},
          smooth = Smooth.Bezier)}));
end SineVariableFrequencyAndAmplitude;
