within Modelica.Blocks.Math;
block Product "Multiplies two signals"
  extends Interfaces.SI2SO;
equation
  y = u1*u2;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-35, -35}, {35, 35}}, color = {45, 62, 80}),
        Line(points = {{-35, 35}, {35, -35}}, color = {45, 62, 80})}));
end Product;
