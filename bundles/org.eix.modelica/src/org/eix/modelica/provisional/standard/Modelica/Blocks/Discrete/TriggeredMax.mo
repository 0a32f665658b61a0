within Modelica.Blocks.Discrete;
block TriggeredMax "The greatest magnitude among the samples that the trigger has taken"
  extends Icons.DiscreteBlock;
  Interfaces.RealInput u "Input"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.RealOutput y "Output"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
  Interfaces.BooleanInput trigger "Takes a sample when it becomes true"
    annotation (
      Placement(
        transformation(origin = {0, -118}, extent = {{-20, -20}, {20, 20}}, rotation = 90)));
initial equation
  y = 0;
equation
  when trigger then
    y = max(abs(u), pre(y));
  end when;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "max", textColor = {45, 62, 80}),
        Line(points = {{0, -95}, {0, -40}}, color = {255, 0, 255})}));
end TriggeredMax;
