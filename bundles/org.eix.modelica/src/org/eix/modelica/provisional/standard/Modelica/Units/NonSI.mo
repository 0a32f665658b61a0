within Modelica.Units;
package NonSI "Types with other units"
  type Temperature_degC = Real(final quantity = "ThermodynamicTemperature", final unit = "degC")
    "In degrees Celsius" annotation (absoluteValue = true);
  type Temperature_degF = Real(final quantity = "ThermodynamicTemperature", final unit = "degF")
    "In degrees Fahrenheit" annotation (absoluteValue = true);
  type Temperature_degRk = Real(final quantity = "ThermodynamicTemperature", final unit = "degRk")
    "In degrees Rankine" annotation (absoluteValue = true);
  type Angle_deg = Real(final quantity = "Angle", final unit = "deg") "In degrees";
  type AngularVelocity_rpm = Real(final quantity = "AngularVelocity", final unit = "rev/min")
    "In turns per minute";
  type Velocity_kmh = Real(final quantity = "Velocity", final unit = "km/h")
    "In kilometres per hour";
  type Time_day = Real(final quantity = "Time", final unit = "d") "In days";
  type Time_hour = Real(final quantity = "Time", final unit = "h") "In hours";
  type Time_minute = Real(final quantity = "Time", final unit = "min") "In minutes";
  type Volume_litre = Real(final quantity = "Volume", final unit = "l") "In litres";
  type ElectricCharge_Ah = Real(final quantity = "ElectricCharge", final unit = "A.h")
    "In ampere-hours";
  type Energy_Wh = Real(final quantity = "Energy", final unit = "W.h") "In watt-hours";
  type Energy_kWh = Real(final quantity = "Energy", final unit = "kW.h") "In kilowatt-hours";
  type Pressure_bar = Real(final quantity = "Pressure", final unit = "bar") "In bars";
  type MassFlowRate_gps = Real(final quantity = "MassFlowRate", final unit = "g/s")
    "In grams per second";
  type Area_cm = Real(final quantity = "Area", final unit = "cm2") "In square centimetres";
end NonSI;
