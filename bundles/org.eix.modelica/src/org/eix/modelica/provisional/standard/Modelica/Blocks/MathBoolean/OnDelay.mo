within Modelica.Blocks.MathBoolean;
block OnDelay "Becomes true once the input has been true for some time"
  extends Interfaces.PartialBooleanSISO_small;
  parameter SI.Time delayTime "The delay";
protected
  discrete SI.Time due "When the output may rise";
initial equation
  pre(u) = false;
  pre(due) = time - 1;
equation
  when u then
    due = time + delayTime;
  end when;
  y = u and time >= due;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, -50}, {-45, -50}, {-45, 50}, {50, 50}}, color = {170, 178, 186}),
        Line(
          points = {{-75, -50}, {0, -50}, {0, 50}, {50, 50}, {50, -50}, {75, -50}},
          color = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%delayTime",
          textColor = {45, 62, 80})}));
end OnDelay;
