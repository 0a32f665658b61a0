within Modelica.Blocks.Math;
block Min "The lesser of two signals"
  extends Interfaces.SI2SO;
equation
  y = min(u1, u2);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "min", textColor = {45, 62, 80})}));
end Min;
