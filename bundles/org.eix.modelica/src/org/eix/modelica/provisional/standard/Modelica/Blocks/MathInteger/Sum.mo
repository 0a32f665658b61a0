within Modelica.Blocks.MathInteger;
block Sum "A weighted sum of all that is connected"
  extends Interfaces.PartialIntegerMISO;
  parameter Integer k[nu] = fill(1, nu) "The weights";
equation
  y = sum(k .* u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "sum", textColor = {45, 62, 80})}));
end Sum;
