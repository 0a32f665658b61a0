within Modelica.Blocks.Routing;
model IntegerPassThrough "Passes the Integer input on as it is"
  extends Icons.IntegerBlock;
  Interfaces.IntegerInput u "Input"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.IntegerOutput y "Output"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  y = u;
  annotation (Icon(graphics = {Line(points = {{-95, 0}, {95, 0}}, color = {45, 62, 80})}));
end IntegerPassThrough;
