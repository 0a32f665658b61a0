within Modelica.Thermal.HeatTransfer.Celsius;
model ToKelvin "Turns a signal in degrees Celsius into kelvin"
  extends Icons.Conversion;
  Blocks.Interfaces.RealInput Celsius(unit = "degC") "In degrees Celsius"
    annotation (Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
  Blocks.Interfaces.RealOutput Kelvin(unit = "K") "In kelvin"
    annotation (Placement(transformation(extent = {{100, -10}, {120, 10}})));
equation
  Kelvin = Units.Conversions.from_degC(Celsius);
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-95, 0}, {-10, 45}}, textString = "degC", textColor = {45, 62, 80}),
        Text(extent = {{10, -45}, {95, 0}}, textString = "K", textColor = {45, 62, 80})}));
end ToKelvin;
