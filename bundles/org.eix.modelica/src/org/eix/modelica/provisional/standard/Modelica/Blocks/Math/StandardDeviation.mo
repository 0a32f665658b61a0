within Modelica.Blocks.Math;
block StandardDeviation "The standard deviation since the start"
  extends Interfaces.SISO;
  parameter SI.Time t_eps(min = 100*Constants.eps) = 1e-7
    "How long it waits before it divides by the time";
  Variance variance(t_eps = t_eps) "The variance"
    annotation (Placement(transformation(extent = {{-40, -10}, {-20, 10}})));
  Sqrt sqrt1 "Its root" annotation (Placement(transformation(extent = {{20, -10}, {40, 10}})));
equation
  connect(u, variance.u);
  connect(variance.y, sqrt1.u);
  connect(y, sqrt1.y);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "std", textColor = {45, 62, 80})}));
end StandardDeviation;
