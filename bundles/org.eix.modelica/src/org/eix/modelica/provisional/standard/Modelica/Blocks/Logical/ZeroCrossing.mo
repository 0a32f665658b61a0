within Modelica.Blocks.Logical;
block ZeroCrossing "True at the instant when the input passes zero"
  extends Interfaces.partialBooleanSO;
  Interfaces.RealInput u "Input"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Interfaces.BooleanInput enable "Whether it watches"
    annotation (
      Placement(
        transformation(origin = {0, -120}, extent = {{-20, -20}, {20, 20}}, rotation = 90)));
protected
  Boolean above(start = false, fixed = true) = u >= 0 "Which side the input is on";
initial equation
  pre(enable) = false;
equation
  y = enable and pre(enable) and above <> pre(above);
  annotation (
    Icon(
      graphics = {
        Line(points = {{-80, 0}, {80, 0}}, color = {170, 178, 186}),
        Line(
          points = {{-75, 50}, {-62, 60}, {-50, 50}, {-38, 23}, {-25, -11}, {-12, -42}, {0, -59},
            {12, -56}, {25, -35}, {38, -2}, {50, 31}, {62, 54}, {75, 59}},
          color = {45, 62, 80},
          smooth = Smooth.Bezier)}));
end ZeroCrossing;
