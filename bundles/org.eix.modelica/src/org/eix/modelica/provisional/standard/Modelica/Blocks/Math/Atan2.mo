within Modelica.Blocks.Math;
block Atan2 "The angle of the point with the ordinate u1 and the abscissa u2"
  extends Interfaces.SI2SO(y(unit = "rad"));
equation
  y = atan2(u1, u2);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "atan2", textColor = {45, 62, 80})}));
end Atan2;
