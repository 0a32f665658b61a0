within Modelica.Blocks.Math;
block BooleanToInteger "One Integer for true, and another for false"
  extends Interfaces.partialBooleanSI;
  parameter Integer integerTrue = 1 "For true";
  parameter Integer integerFalse = 0 "For false";
  Interfaces.IntegerOutput y "Output"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  y = if u then integerTrue else integerFalse;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "B to I", textColor = {45, 62, 80})}));
end BooleanToInteger;
