within Modelica.Blocks.Logical;
block Hysteresis "Becomes true above one threshold, and false below a lower one"
  extends Icons.PartialBooleanBlock;
  parameter Real uLow(start = 0) "Below it, the output is false";
  parameter Real uHigh(start = 1) "Above it, the output is true";
  parameter Boolean pre_y_start = false "The output before the start";
  Interfaces.RealInput u "Input"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.BooleanOutput y "Output"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
initial equation
  pre(y) = pre_y_start;
equation
  assert(uLow < uHigh, "uHigh must lie above uLow");
  y = u > uHigh or pre(y) and u >= uLow;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, -50}, {30, -50}, {30, 50}}, color = {45, 62, 80}),
        Line(points = {{75, 50}, {-30, 50}, {-30, -50}}, color = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%uLow to %uHigh",
          textColor = {45, 62, 80})}));
end Hysteresis;
