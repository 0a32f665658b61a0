within Modelica.Blocks.Routing;
block ExtractSignal "Picks some elements of a vector"
  extends Interfaces.MIMO;
  parameter Integer extract[nout] = 1:nout "Their positions";
equation
  y = u[extract];
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "u[...]", textColor = {45, 62, 80}),
        Text(
          extent = {{-150, -150}, {150, -110}},
          textString = "%extract",
          textColor = {45, 62, 80})}));
end ExtractSignal;
