within Modelica.Thermal.HeatTransfer.Components;
model ConvectiveResistor "A film whose resistance is a signal"
  SI.HeatFlowRate Q_flow "From the solid to the fluid";
  SI.TemperatureDifference dT "By which the solid is warmer";
  Blocks.Interfaces.RealInput Rc(unit = "K/W") "Resistance"
    annotation (
      Placement(
        transformation(origin = {0, 100}, extent = {{-20, -20}, {20, 20}}, rotation = 270)));
  Interfaces.HeatPort_a solid "The surface"
    annotation (Placement(transformation(extent = {{-110, -10}, {-90, 10}})));
  Interfaces.HeatPort_b fluid "The fluid"
    annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
equation
  solid.T = fluid.T + dT;
  Q_flow = solid.Q_flow;
  0 = solid.Q_flow + fluid.Q_flow;
  dT = Rc*Q_flow;
  annotation (
    Icon(
      graphics = {
        Line(points = {{-90, 0}, {90, 0}}, color = {191, 0, 0}),
        Rectangle(
          extent = {{-70, -70}, {-35, 70}},
          lineColor = {191, 0, 0},
          fillColor = {250, 226, 214},
          fillPattern = FillPattern.Solid),
        Line(
          points = {{-10, -70}, {10, -35}, {-20, 0}, {10, 35}, {-10, 70}},
          color = {0, 0, 127},
          smooth = Smooth.Bezier),
        Line(
          points = {{35, -70}, {55, -35}, {25, 0}, {55, 35}, {35, 70}},
          color = {0, 0, 127},
          smooth = Smooth.Bezier),
        Text(extent = {{-150, -120}, {150, -80}}, textString = "%name", textColor = {45, 62, 80}),
        Text(extent = {{55, 30}, {100, 75}}, textString = "R", textColor = {45, 62, 80})}));
end ConvectiveResistor;
