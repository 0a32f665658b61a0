within Modelica.Blocks.Logical;
block Switch "Passes u1 if u2 is true, and else u3"
  extends Icons.PartialBooleanBlock;
  Interfaces.RealInput u1 "For true"
    annotation (Placement(transformation(extent = {{-140, 60}, {-100, 100}})));
  Interfaces.BooleanInput u2 "The condition"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.RealInput u3 "For false"
    annotation (Placement(transformation(extent = {{-140, -100}, {-100, -60}})));
  Interfaces.RealOutput y "Output"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  y = if u2 then u1 else u3;
  annotation (
    defaultComponentName = "switch1",
    Icon(
      graphics = {
        Line(points = {{-95, 80}, {-30, 80}, {-30, 45}, {40, 0}, {95, 0}}, color = {45, 62, 80}),
        Line(points = {{-95, -80}, {-30, -80}, {-30, -45}}, color = {45, 62, 80}),
        Line(points = {{-95, 0}, {-10, 0}}, color = {255, 0, 255})}));
end Switch;
