within Modelica.Blocks.MathInteger;
block MultiSwitch "Gives the expression of the first input that is true"
  parameter Integer nu(min = 0) = 0 "Number of inputs" annotation (Dialog(connectorSizing = true));
  input Integer expr[nu] = fill(0, nu) "One for each input";
  parameter Integer y_default = 0 "The output while no input is true, or only at the start";
  parameter Boolean use_pre_as_default = true
    "Whether the output stays as it is while no input is true";
  Interfaces.BooleanVectorInput u[nu] "The conditions"
    annotation (Placement(transformation(extent = {{-110, 30}, {-90, -30}})));
  Interfaces.IntegerOutput y "Output"
    annotation (Placement(transformation(extent = {{300, -10}, {320, 10}})));
protected
  Integer choice[nu + 1] "What the inputs from each on give";
initial equation
  pre(y) = y_default;
equation
  for i in 1:nu loop
    choice[i] = if u[i] then expr[i] else choice[i + 1];
  end for;
  choice[nu + 1] = if use_pre_as_default then pre(y) else y_default;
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
