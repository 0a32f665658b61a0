within Modelica.Blocks.Math;
block RectifiedMean "The mean magnitude over the last whole period"
  extends Interfaces.SISO;
  parameter SI.Frequency f(start = 50) "Periods per second";
  parameter Real x0 = 0 "The integral at the start";
  Abs abs1 "The magnitude" annotation (Placement(transformation(extent = {{-40, -10}, {-20, 10}})));
  Mean mean(final f = f, final x0 = x0) "Its mean"
    annotation (Placement(transformation(extent = {{20, -10}, {40, 10}})));
equation
  connect(abs1.u, u);
  connect(mean.u, abs1.y);
  connect(y, mean.y);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "mean |u|", textColor = {45, 62, 80}),
        Text(extent = {{-150, -150}, {150, -110}}, textString = "%f", textColor = {45, 62, 80})}));
end RectifiedMean;
