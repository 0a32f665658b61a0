within Modelica.Blocks.Interfaces;
partial block MVcontrol "Controls several quantities"
  extends Icons.Block;
  parameter Integer nu_s = 1 "Number of set points";
  parameter Integer nu_m = 1 "Number of measurements";
  parameter Integer ny = 1 "Number of actuators";
  RealInput u_s[nu_s] "Set points"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  RealInput u_m[nu_m] "Measurements"
    annotation (
      Placement(
        transformation(origin = {0, -120}, extent = {{20, -20}, {-20, 20}}, rotation = 270)));
  RealOutput y[ny] "To the actuators"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
end MVcontrol;
