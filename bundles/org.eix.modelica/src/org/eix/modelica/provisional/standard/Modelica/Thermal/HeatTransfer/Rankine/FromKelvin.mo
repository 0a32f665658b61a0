within Modelica.Thermal.HeatTransfer.Rankine;
model FromKelvin "Turns a signal in kelvin into degrees Rankine"
  extends Icons.Conversion;
  Blocks.Interfaces.RealInput Kelvin(unit = "K") "In kelvin"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Blocks.Interfaces.RealOutput Rankine(unit = "degRk") "In degrees Rankine"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  Rankine = Units.Conversions.to_degRk(Kelvin);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-95, 0}, {-10, 45}}, textString = "K", textColor = {45, 62, 80}),
        Text(extent = {{10, -45}, {95, 0}}, textString = "degRk", textColor = {45, 62, 80})}));
end FromKelvin;
