within Modelica.Blocks.Math;
block MultiSwitch "Gives the expression of the first input that is true"
  parameter Integer nu(min = 0) = 0 "Number of inputs" annotation (Dialog(connectorSizing = true));
  input Real expr[nu] = fill(0.0, nu) "One for each input";
  parameter Real y_default = 0.0 "The output while no input is true";
  parameter Integer precision(min = 0) = 3 "Digits with which a diagram may show the output";
  Interfaces.BooleanVectorInput u[nu] "The conditions"
    annotation (Placement(transformation(extent = {{-110, 30}, {-90, -30}})));
  Interfaces.RealOutput y "Output"
    annotation (Placement(transformation(extent = {{300, -10}, {320, 10}})));
protected
  Real choice[nu + 1] "What the inputs from each on give";
initial equation
  pre(u) = fill(false, nu);
equation
  for i in 1:nu loop
    choice[i] = if u[i] then expr[i] else choice[i + 1];
  end for;
  choice[nu + 1] = y_default;
  y = choice[1];
  annotation (
    defaultComponentName = "multiSwitch1",
    Icon(
      coordinateSystem(extent = {{-100, -100}, {300, 100}}),
      graphics = {
        Rectangle(
          extent = {{-100, -50}, {300, 50}},
          lineColor = {45, 62, 80},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid,
          radius = 15),
        Text(extent = {{-80, -25}, {280, 25}}, textString = "%expr", textColor = {45, 62, 80}),
        Text(extent = {{-50, 60}, {250, 100}}, textString = "%name", textColor = {45, 62, 80})}));
end MultiSwitch;
