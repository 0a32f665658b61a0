within Modelica.Blocks.Nonlinear;
block DeadZone "By how much a signal lies beyond a band"
  extends Interfaces.SISO;
  parameter Real uMax(start = 1) "Top of the band";
  parameter Real uMin = -uMax "Bottom of the band";
equation
  assert(uMin <= uMax, "The bottom of the band lies above its top");
  y = homotopy(u - smooth(0, if u < uMin then uMin elseif u > uMax then uMax else u), u);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-80, 0}, {80, 0}}, color = {170, 178, 186}),
        Line(points = {{0, -80}, {0, 80}}, color = {170, 178, 186}),
        Line(points = {{-75, -55}, {-25, 0}, {25, 0}, {75, 55}}, color = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%uMin to %uMax",
          textColor = {45, 62, 80})}));
end DeadZone;
