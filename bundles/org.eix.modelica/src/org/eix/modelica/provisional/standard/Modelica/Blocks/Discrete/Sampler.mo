within Modelica.Blocks.Discrete;
block Sampler "Takes the input at each sample, and at the start"
  extends Interfaces.DiscreteSISO;
equation
  when {initial(), sampleTrigger} then
    y = u;
  end when;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-80, 0}, {-30, 0}, {25, 45}}, color = {45, 62, 80}),
        Line(points = {{30, 0}, {80, 0}}, color = {45, 62, 80})}));
end Sampler;
