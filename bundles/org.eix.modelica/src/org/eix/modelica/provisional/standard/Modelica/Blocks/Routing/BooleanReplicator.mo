within Modelica.Blocks.Routing;
block BooleanReplicator "Copies a Boolean signal into a vector"
  extends Icons.BooleanBlock;
  parameter Integer nout = 1 "Number of outputs";
  Interfaces.BooleanInput u "Input"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.BooleanOutput y[nout] "Outputs"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  y = fill(u, nout);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-95, 0}, {95, 0}}, color = {45, 62, 80}),
        Line(points = {{-20, 0}, {95, 40}}, color = {45, 62, 80}),
        Line(points = {{-20, 0}, {95, -40}}, color = {45, 62, 80})}));
end BooleanReplicator;
