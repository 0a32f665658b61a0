within Modelica.Blocks.Math;
block Max "The greater of two signals"
  extends Interfaces.SI2SO;
equation
  y = max(u1, u2);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "max", textColor = {45, 62, 80})}));
end Max;
