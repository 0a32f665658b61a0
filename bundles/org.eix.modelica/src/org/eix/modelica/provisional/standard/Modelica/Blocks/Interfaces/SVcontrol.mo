within Modelica.Blocks.Interfaces;
partial block SVcontrol "Controls one quantity"
  extends Icons.Block;
  RealInput u_s "Set point"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  RealInput u_m "Measurement"
    annotation (
      Placement(
        transformation(origin = {0, -120}, extent = {{20, -20}, {-20, 20}}, rotation = 270)));
  RealOutput y "To the actuator"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
end SVcontrol;
