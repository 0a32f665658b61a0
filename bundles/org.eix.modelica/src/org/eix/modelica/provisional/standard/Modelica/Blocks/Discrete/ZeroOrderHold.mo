within Modelica.Blocks.Discrete;
block ZeroOrderHold "Holds each sample until the next; it breaks algebraic loops"
  extends Interfaces.DiscreteSISO;
  output Real ySample(start = 0, fixed = true) "The latest sample";
equation
  y = pre(ySample);
  when {initial(), sampleTrigger} then
    ySample = u;
  end when;
  annotation (
    Icon(
      graphics = {
        Line(
          points = {{-75, -50}, {-40, -50}, {-40, 0}, {-5, 0}, {-5, 50}, {30, 50}, {30, 20}, {70,
              20}},
          color = {45, 62, 80})}));
end ZeroOrderHold;
