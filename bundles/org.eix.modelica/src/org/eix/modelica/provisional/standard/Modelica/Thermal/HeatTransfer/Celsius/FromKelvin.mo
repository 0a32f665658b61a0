within Modelica.Thermal.HeatTransfer.Celsius;
model FromKelvin "Turns a signal in kelvin into degrees Celsius"
  extends Icons.Conversion;
  Blocks.Interfaces.RealInput Kelvin(unit = "K") "In kelvin"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Blocks.Interfaces.RealOutput Celsius(unit = "degC") "In degrees Celsius"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  Celsius = Units.Conversions.to_degC(Kelvin);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-95, 0}, {-10, 45}}, textString = "K", textColor = {45, 62, 80}),
        Text(extent = {{10, -45}, {95, 0}}, textString = "degC", textColor = {45, 62, 80})}));
end FromKelvin;
