within Modelica.Blocks.Logical;
block TerminateSimulation "Ends the simulation when a condition becomes true"
  Interfaces.BooleanOutput condition = false "The condition"
    annotation (Placement(transformation(extent = {{200, -10}, {220, 10}})));
  parameter String terminationText = "... End condition reached" "The message";
equation
  when condition then
    terminate(terminationText);
  end when;
  annotation (
    Icon(
      coordinateSystem(extent = {{-200, -20}, {200, 20}}),
      graphics = {
        Rectangle(
          extent = {{-200, -20}, {200, 20}},
          lineColor = {191, 0, 0},
          fillColor = {255, 255, 255},
          fillPattern = FillPattern.Solid,
          radius = 10),
        Text(
          extent = {{-190, -15}, {190, 15}},
          textString = "%condition",
          textColor = {45, 62, 80}),
        Text(extent = {{-150, 30}, {150, 70}}, textString = "%name", textColor = {45, 62, 80})}));
end TerminateSimulation;
