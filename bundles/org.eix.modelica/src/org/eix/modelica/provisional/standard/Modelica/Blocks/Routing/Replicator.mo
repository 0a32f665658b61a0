within Modelica.Blocks.Routing;
block Replicator "Copies a Real signal into a vector"
  extends Interfaces.SIMO;
equation
  y = fill(u, nout);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-95, 0}, {95, 0}}, color = {45, 62, 80}),
        Line(points = {{-20, 0}, {95, 40}}, color = {45, 62, 80}),
        Line(points = {{-20, 0}, {95, -40}}, color = {45, 62, 80})}));
end Replicator;
