within Modelica.Blocks.MathInteger;
block TriggeredAdd "A counter: adds the input whenever the trigger becomes true"
  extends Interfaces.PartialIntegerSISO;
  parameter Boolean use_reset = false "Whether there is the input reset"
    annotation (Evaluate = true);
  parameter Boolean use_set = false "Whether a reset takes the input set, and not y_start"
    annotation (Evaluate = true);
  parameter Integer y_start = 0 "The output at the start";
  Interfaces.BooleanInput trigger "Adds when it becomes true"
    annotation (
      Placement(
        transformation(origin = {-60, -120}, extent = {{-20, -20}, {20, 20}}, rotation = 90)));
  Interfaces.BooleanInput reset if use_reset "Resets when it becomes true"
    annotation (
      Placement(
        transformation(origin = {60, -120}, extent = {{-20, -20}, {20, 20}}, rotation = 90)));
  Interfaces.IntegerInput set if use_set "The output after a reset"
    annotation (
      Placement(
        transformation(origin = {60, 120}, extent = {{-20, -20}, {20, 20}}, rotation = 270),
        iconTransformation(origin = {28, 98}, extent = {{-20, -20}, {20, 20}}, rotation = 270)));
protected
  Interfaces.BooleanOutput resets "The input reset, or false";
  Interfaces.IntegerOutput fresh "The input set, or y_start";
initial equation
  pre(y) = y_start;
equation
  connect(reset, resets);
  if not use_reset then
    resets = false;
  end if;
  if use_reset and use_set then
    connect(set, fresh);
  else
    fresh = y_start;
  end if;
  when {resets, trigger} then
    y = if resets then fresh else u + pre(y);
  end when;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "+= u", textColor = {45, 62, 80})}));
end TriggeredAdd;
