within Modelica.Blocks.Math;
block Harmonic "One term of the Fourier series over the last whole period"
  extends Icons.Block;
  parameter SI.Frequency f(start = 50) "Periods per second";
  parameter Integer k(start = 1) "Its order";
  parameter Boolean useConjugateComplex = false "Whether the angle is negated"
    annotation (Evaluate = true);
  parameter Real x0Cos = 0 "The integral with the cosine at the start";
  parameter Real x0Sin = 0 "The integral with the sine at the start";
  Interfaces.RealInput u "Input"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.RealOutput y_rms "Its effective value"
    annotation (Placement(transformation(extent = {{100, 50}, {120, 70}})));
  Interfaces.RealOutput y_arg(unit = "rad") "Its angle"
    annotation (Placement(transformation(extent = {{100, -70}, {120, -50}})));
  Sources.Cosine sin1(final amplitude = sqrt(2), final f = k*f, final phase = 0) "The cosine"
    annotation (Placement(transformation(extent = {{-90, 50}, {-70, 70}})));
  Sources.Sine sin2(final amplitude = sqrt(2), final f = k*f, final phase = 0) "The sine"
    annotation (Placement(transformation(extent = {{-90, -70}, {-70, -50}})));
  MultiProduct product1(nu = 2) "Input times cosine"
    annotation (Placement(transformation(extent = {{-50, 20}, {-30, 40}})));
  MultiProduct product2(nu = 2) "Input times sine"
    annotation (Placement(transformation(extent = {{-50, -40}, {-30, -20}})));
  Mean mean1(final f = f, final x0 = x0Cos) "The real part"
    annotation (Placement(transformation(extent = {{-10, 20}, {10, 40}})));
  Mean mean2(final f = f, final x0 = x0Sin) "The imaginary part"
    annotation (Placement(transformation(extent = {{-10, -40}, {10, -20}})));
  RectangularToPolar rectangularToPolar "Length and angle"
    annotation (Placement(transformation(extent = {{30, -10}, {50, 10}})));
  Gain gain(final k = if useConjugateComplex then -1 else 1) "Sign of the angle"
    annotation (Placement(transformation(extent = {{70, -70}, {90, -50}})));
equation
  connect(product1.u[1], sin1.y);
  connect(product1.u[2], u);
  connect(product2.u[1], u);
  connect(product2.u[2], sin2.y);
  connect(mean1.u, product1.y);
  connect(mean2.u, product2.y);
  connect(rectangularToPolar.u_re, mean1.y);
  connect(rectangularToPolar.u_im, mean2.y);
  connect(y_rms, rectangularToPolar.y_abs);
  connect(gain.u, rectangularToPolar.y_arg);
  connect(y_arg, gain.y);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "H%k", textColor = {45, 62, 80}),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%f", textColor = {45, 62, 80})}));
end Harmonic;
