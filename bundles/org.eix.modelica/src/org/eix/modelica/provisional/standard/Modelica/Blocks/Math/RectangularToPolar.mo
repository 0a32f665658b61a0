within Modelica.Blocks.Math;
block RectangularToPolar "The length and the angle of a point"
  extends Icons.Block;
  Interfaces.RealInput u_re "Abscissa"
    annotation (Placement(transformation(extent = {{-140, 40}, {-100, 80}})));
  Interfaces.RealInput u_im "Ordinate"
    annotation (Placement(transformation(extent = {{-140, -80}, {-100, -40}})));
  Interfaces.RealOutput y_abs "Length"
    annotation (Placement(transformation(extent = {{100, 50}, {120, 70}})));
  Interfaces.RealOutput y_arg(unit = "rad") "Angle"
    annotation (Placement(transformation(extent = {{100, -70}, {120, -50}})));
equation
  y_abs = sqrt(u_re^2 + u_im^2);
  y_arg = atan2(u_im, u_re);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "to polar", textColor = {45, 62, 80})}));
end RectangularToPolar;
