within Modelica.Blocks.Math;
block PolarToRectangular "The point of a length and an angle"
  extends Icons.Block;
  Interfaces.RealInput u_abs "Length"
    annotation (Placement(transformation(extent = {{-140, 40}, {-100, 80}})));
  Interfaces.RealInput u_arg(unit = "rad") "Angle"
    annotation (Placement(transformation(extent = {{-140, -80}, {-100, -40}})));
  Interfaces.RealOutput y_re "Abscissa"
    annotation (Placement(transformation(extent = {{100, 50}, {120, 70}})));
  Interfaces.RealOutput y_im "Ordinate"
    annotation (Placement(transformation(extent = {{100, -70}, {120, -50}})));
equation
  {y_re, y_im} = u_abs*{cos(u_arg), sin(u_arg)};
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "to x, y", textColor = {45, 62, 80})}));
end PolarToRectangular;
