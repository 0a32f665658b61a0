within Modelica.Blocks.Logical;
block OnOffController "A thermostat: on below a band around the set point, and off above it"
  extends Icons.PartialBooleanBlock;
  parameter Real bandwidth(start = 0.1) "Whole width of the band";
  parameter Boolean pre_y_start = false "The output before the start";
  Interfaces.RealInput reference "Set point"
    annotation (Placement(transformation(extent = {{-140, 80}, {-100, 40}})));
  Interfaces.RealInput u "Measurement"
    annotation (Placement(transformation(extent = {{-140, -40}, {-100, -80}})));
  Interfaces.BooleanOutput y "Output"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
initial equation
  pre(y) = pre_y_start;
equation
  y = u < reference - 0.5*bandwidth or pre(y) and u < reference + 0.5*bandwidth;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-75, 50}, {30, 50}, {30, -50}}, color = {45, 62, 80}),
        Line(points = {{75, -50}, {-30, -50}, {-30, 50}}, color = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%bandwidth",
          textColor = {45, 62, 80})}));
end OnOffController;
