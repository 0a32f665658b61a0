within Modelica.Blocks.Routing;
block Extractor "Picks the element of a vector that a signal names"
  extends Interfaces.MISO;
  parameter Boolean allowOutOfRange = false "Whether the index may name no element";
  parameter Real outOfRangeValue = 1e10 "The output then";
  Interfaces.IntegerInput index "Position of the element"
    annotation (
      Placement(
        transformation(origin = {0, -120}, extent = {{-20, -20}, {20, 20}}, rotation = 90)));
protected
  Boolean exists = 1 <= index and index <= nin "Whether there is that element";
equation
  assert(exists or allowOutOfRange, "There is no input at the index " + String(index));
  y = if exists then sum({if i == index then u[i] else 0 for i in 1:nin}) else outOfRangeValue;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "u[i]", textColor = {45, 62, 80})}));
end Extractor;
