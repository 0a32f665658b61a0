within Modelica.Blocks.MathInteger;
block Product "The product of all that is connected, or 0 if nothing is"
  extends Interfaces.PartialIntegerMISO;
equation
  y = if nu == 0 then 0 else product(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "prod", textColor = {45, 62, 80})}));
end Product;
