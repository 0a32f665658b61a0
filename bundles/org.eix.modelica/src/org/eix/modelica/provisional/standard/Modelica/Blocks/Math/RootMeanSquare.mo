within Modelica.Blocks.Math;
block RootMeanSquare "The root of the mean square over the last whole period"
  extends Interfaces.SISO;
  parameter SI.Frequency f(start = 50) "Periods per second";
  parameter Real x0 = 0 "The integral at the start";
  MultiProduct product(nu = 2) "The square"
    annotation (Placement(transformation(extent = {{-60, -10}, {-40, 10}})));
  Mean mean(final f = f, final x0 = x0, final yGreaterOrEqualZero = true) "Its mean"
    annotation (Placement(transformation(extent = {{-10, -10}, {10, 10}})));
  Sqrt sqrt1 "The root" annotation (Placement(transformation(extent = {{40, -10}, {60, 10}})));
equation
  connect(product.u[1], u);
  connect(product.u[2], u);
  connect(mean.u, product.y);
  connect(sqrt1.u, mean.y);
  connect(y, sqrt1.y);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "rms", textColor = {45, 62, 80}),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%f", textColor = {45, 62, 80})}));
end RootMeanSquare;
