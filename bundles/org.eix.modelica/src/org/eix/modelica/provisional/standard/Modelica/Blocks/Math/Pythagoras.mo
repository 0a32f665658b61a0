within Modelica.Blocks.Math;
block Pythagoras "The third side of a right triangle"
  extends Interfaces.SI2SO;
  parameter Boolean u1IsHypotenuse = false "Whether u1 is the longest side";
  Interfaces.BooleanOutput valid "Whether there is such a triangle"
    annotation (Placement(transformation(extent = {{100, -70}, {120, -50}})));
protected
  Real square = u1^2 + (if u1IsHypotenuse then -u2^2 else u2^2) "Of the third side";
equation
  y = sqrt(max(0, square));
  valid = if u1IsHypotenuse then square >= 0 else true;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-60, -50}, {60, -50}, {60, 50}, {-60, -50}}, color = {45, 62, 80})}));
end Pythagoras;
