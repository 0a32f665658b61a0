within Modelica.Blocks.Discrete;
block UnitDelay "Takes at each sample the input from just before it"
  extends Interfaces.DiscreteSISO;
  parameter Real y_start = 0 "The output until the first sample";
initial equation
  y = y_start;
equation
  when sampleTrigger then
    y = pre(u);
  end when;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-80, 8}, {80, 62}}, textString = "1", textColor = {45, 62, 80}),
        Line(points = {{-70, 0}, {70, 0}}, color = {45, 62, 80}),
        Text(extent = {{-85, -62}, {85, -8}}, textString = "z", textColor = {45, 62, 80})}));
end UnitDelay;
