within Modelica.Blocks.Discrete;
block TriggeredSampler "Takes the input whenever the trigger becomes true"
  extends Icons.DiscreteBlock;
  Interfaces.RealInput u "Input"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.RealOutput y "Output"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
  Interfaces.BooleanInput trigger "Takes a sample when it becomes true"
    annotation (
      Placement(
        transformation(origin = {0, -118}, extent = {{-20, -20}, {20, 20}}, rotation = 90)));
  parameter Real y_start = 0 "The output until then";
initial equation
  y = y_start;
equation
  when trigger then
    y = u;
  end when;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-80, 0}, {-30, 0}, {25, 45}}, color = {45, 62, 80}),
        Line(points = {{30, 0}, {80, 0}}, color = {45, 62, 80}),
        Line(points = {{0, -95}, {0, -40}}, color = {255, 0, 255})}));
end TriggeredSampler;
