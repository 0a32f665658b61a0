within Modelica.Thermal.HeatTransfer.Fahrenheit;
model FromKelvin "Turns a signal in kelvin into degrees Fahrenheit"
  extends Icons.Conversion;
  Blocks.Interfaces.RealInput Kelvin(unit = "K") "In kelvin"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Blocks.Interfaces.RealOutput Fahrenheit(unit = "degF") "In degrees Fahrenheit"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  Fahrenheit = Units.Conversions.to_degF(Kelvin);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-95, 0}, {-10, 45}}, textString = "K", textColor = {45, 62, 80}),
        Text(extent = {{10, -45}, {95, 0}}, textString = "degF", textColor = {45, 62, 80})}));
end FromKelvin;
