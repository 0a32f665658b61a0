within Modelica.Blocks.Math;
block IntegerToBoolean "Whether the Integer input has reached a threshold"
  extends Interfaces.partialBooleanSO;
  Interfaces.IntegerInput u "Input"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  parameter Integer threshold = 1 "From which on the output is true";
equation
  y = u >= threshold;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "I to B", textColor = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%threshold",
          textColor = {45, 62, 80})}));
end IntegerToBoolean;
