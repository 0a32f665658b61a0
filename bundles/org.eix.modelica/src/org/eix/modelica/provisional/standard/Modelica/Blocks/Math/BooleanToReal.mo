within Modelica.Blocks.Math;
block BooleanToReal "One Real for true, and another for false"
  extends Interfaces.partialBooleanSI;
  parameter Real realTrue = 1.0 "For true";
  parameter Real realFalse = 0.0 "For false";
  Interfaces.RealOutput y "Output"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  y = if u then realTrue else realFalse;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "B to R", textColor = {45, 62, 80})}));
end BooleanToReal;
