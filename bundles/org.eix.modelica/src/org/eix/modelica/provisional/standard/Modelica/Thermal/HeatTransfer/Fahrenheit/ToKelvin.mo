within Modelica.Thermal.HeatTransfer.Fahrenheit;
model ToKelvin "Turns a signal in degrees Fahrenheit into kelvin"
  extends Icons.Conversion;
  Blocks.Interfaces.RealInput Fahrenheit(unit = "degF") "In degrees Fahrenheit"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Blocks.Interfaces.RealOutput Kelvin(unit = "K") "In kelvin"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  Kelvin = Units.Conversions.from_degF(Fahrenheit);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-95, 0}, {-10, 45}}, textString = "degF", textColor = {45, 62, 80}),
        Text(extent = {{10, -45}, {95, 0}}, textString = "K", textColor = {45, 62, 80})}));
end ToKelvin;
