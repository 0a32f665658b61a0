within Modelica.Blocks.Math.UnitConversions;
block From_degRk "From degrees Rankine to kelvin"
  extends Interfaces.PartialConversionBlock(u(unit = "degRk"), y(unit = "K"));
equation
  y = Units.Conversions.from_degRk(u);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-92, 25}, {15, 75}}, textString = "degRk", textColor = {45, 62, 80}),
        Text(extent = {{-15, -75}, {92, -25}}, textString = "K", textColor = {45, 62, 80})}));
end From_degRk;
