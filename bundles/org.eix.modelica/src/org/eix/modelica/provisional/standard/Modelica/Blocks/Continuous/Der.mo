within Modelica.Blocks.Continuous;
block Der "The exact rate of the input"
  extends Interfaces.SISO;
equation
  y = der(u);
  annotation (
    defaultComponentName = "der1",
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "d/dt", textColor = {45, 62, 80})}));
end Der;
