within Modelica.Units;
package Conversions "Functions that convert to and from SI units"
  function to_unit1 "The same number with the unit 1"
    input Real r "Any number";
    output Real result(unit = "1") "The same";
  algorithm
    result := r;
    annotation (Inline = true);
  end to_unit1;

  function to_degC "From kelvin to degrees Celsius"
    input SI.Temperature Kelvin "In kelvin";
    output NonSI.Temperature_degC Celsius "In degrees Celsius";
  algorithm
    Celsius := Kelvin - 273.15;
    annotation (Inline = true);
  end to_degC;

  function from_degC "From degrees Celsius to kelvin"
    input NonSI.Temperature_degC Celsius "In degrees Celsius";
    output SI.Temperature Kelvin "In kelvin";
  algorithm
    Kelvin := Celsius + 273.15;
    annotation (Inline = true);
  end from_degC;

  function to_degF "From kelvin to degrees Fahrenheit"
    input SI.Temperature Kelvin "In kelvin";
    output NonSI.Temperature_degF Fahrenheit "In degrees Fahrenheit";
  algorithm
    Fahrenheit := 1.8*Kelvin - 459.67;
    annotation (Inline = true);
  end to_degF;

  function from_degF "From degrees Fahrenheit to kelvin"
    input NonSI.Temperature_degF Fahrenheit "In degrees Fahrenheit";
    output SI.Temperature Kelvin "In kelvin";
  algorithm
    Kelvin := (Fahrenheit + 459.67)/1.8;
    annotation (Inline = true);
  end from_degF;

  function to_degRk "From kelvin to degrees Rankine"
    input SI.Temperature Kelvin "In kelvin";
    output NonSI.Temperature_degRk Rankine "In degrees Rankine";
  algorithm
    Rankine := 1.8*Kelvin;
    annotation (Inline = true);
  end to_degRk;

  function from_degRk "From degrees Rankine to kelvin"
    input NonSI.Temperature_degRk Rankine "In degrees Rankine";
    output SI.Temperature Kelvin "In kelvin";
  algorithm
    Kelvin := Rankine/1.8;
    annotation (Inline = true);
  end from_degRk;

  function to_deg "From radians to degrees"
    input SI.Angle radian "In radians";
    output NonSI.Angle_deg degree "In degrees";
  algorithm
    degree := Constants.R2D*radian;
    annotation (Inline = true);
  end to_deg;

  function from_deg "From degrees to radians"
    input NonSI.Angle_deg degree "In degrees";
    output SI.Angle radian "In radians";
  algorithm
    radian := Constants.D2R*degree;
    annotation (Inline = true);
  end from_deg;

  function to_rpm "From radians per second to turns per minute"
    input SI.AngularVelocity rs "In radians per second";
    output NonSI.AngularVelocity_rpm rpm "In turns per minute";
  algorithm
    rpm := 60*rs/(2*Constants.pi);
    annotation (Inline = true);
  end to_rpm;

  function from_rpm "From turns per minute to radians per second"
    input NonSI.AngularVelocity_rpm rpm "In turns per minute";
    output SI.AngularVelocity rs "In radians per second";
  algorithm
    rs := 2*Constants.pi*rpm/60;
    annotation (Inline = true);
  end from_rpm;

  function to_kmh "From metres per second to kilometres per hour"
    input SI.Velocity ms "In metres per second";
    output NonSI.Velocity_kmh kmh "In kilometres per hour";
  algorithm
    kmh := ms*3.6;
    annotation (Inline = true);
  end to_kmh;

  function from_kmh "From kilometres per hour to metres per second"
    input NonSI.Velocity_kmh kmh "In kilometres per hour";
    output SI.Velocity ms "In metres per second";
  algorithm
    ms := kmh/3.6;
    annotation (Inline = true);
  end from_kmh;

  function to_day "From seconds to days"
    input SI.Time s "In seconds";
    output NonSI.Time_day day "In days";
  algorithm
    day := s/86400;
    annotation (Inline = true);
  end to_day;

  function from_day "From days to seconds"
    input NonSI.Time_day day "In days";
    output SI.Time s "In seconds";
  algorithm
    s := day*86400;
    annotation (Inline = true);
  end from_day;

  function to_hour "From seconds to hours"
    input SI.Time s "In seconds";
    output NonSI.Time_hour hour "In hours";
  algorithm
    hour := s/3600;
    annotation (Inline = true);
  end to_hour;

  function from_hour "From hours to seconds"
    input NonSI.Time_hour hour "In hours";
    output SI.Time s "In seconds";
  algorithm
    s := hour*3600;
    annotation (Inline = true);
  end from_hour;

  function to_minute "From seconds to minutes"
    input SI.Time s "In seconds";
    output NonSI.Time_minute minute "In minutes";
  algorithm
    minute := s/60;
    annotation (Inline = true);
  end to_minute;

  function from_minute "From minutes to seconds"
    input NonSI.Time_minute minute "In minutes";
    output SI.Time s "In seconds";
  algorithm
    s := minute*60;
    annotation (Inline = true);
  end from_minute;

  function to_litre "From cubic metres to litres"
    input SI.Volume m3 "In cubic metres";
    output NonSI.Volume_litre litre "In litres";
  algorithm
    litre := m3*1000;
    annotation (Inline = true);
  end to_litre;

  function from_litre "From litres to cubic metres"
    input NonSI.Volume_litre litre "In litres";
    output SI.Volume m3 "In cubic metres";
  algorithm
    m3 := litre/1000;
    annotation (Inline = true);
  end from_litre;

  function to_Ah "From coulombs to ampere-hours"
    input SI.ElectricCharge Coulomb "In coulombs";
    output NonSI.ElectricCharge_Ah AmpereHour "In ampere-hours";
  algorithm
    AmpereHour := Coulomb/3600;
    annotation (Inline = true);
  end to_Ah;

  function from_Ah "From ampere-hours to coulombs"
    input NonSI.ElectricCharge_Ah AmpereHour "In ampere-hours";
    output SI.ElectricCharge Coulomb "In coulombs";
  algorithm
    Coulomb := 3600*AmpereHour;
    annotation (Inline = true);
  end from_Ah;

  function to_Wh "From joules to watt-hours"
    input SI.Energy Joule "In joules";
    output NonSI.Energy_Wh WattHour "In watt-hours";
  algorithm
    WattHour := Joule/3600;
    annotation (Inline = true);
  end to_Wh;

  function from_Wh "From watt-hours to joules"
    input NonSI.Energy_Wh WattHour "In watt-hours";
    output SI.Energy Joule "In joules";
  algorithm
    Joule := 3600*WattHour;
    annotation (Inline = true);
  end from_Wh;

  function to_kWh "From joules to kilowatt-hours"
    input SI.Energy J "In joules";
    output NonSI.Energy_kWh kWh "In kilowatt-hours";
  algorithm
    kWh := J/3600000;
    annotation (Inline = true);
  end to_kWh;

  function from_kWh "From kilowatt-hours to joules"
    input NonSI.Energy_kWh kWh "In kilowatt-hours";
    output SI.Energy J "In joules";
  algorithm
    J := kWh*3600000;
    annotation (Inline = true);
  end from_kWh;

  function to_bar "From pascals to bars"
    input SI.Pressure Pa "In pascals";
    output NonSI.Pressure_bar bar "In bars";
  algorithm
    bar := Pa/100000;
    annotation (Inline = true);
  end to_bar;

  function from_bar "From bars to pascals"
    input NonSI.Pressure_bar bar "In bars";
    output SI.Pressure Pa "In pascals";
  algorithm
    Pa := bar*100000;
    annotation (Inline = true);
  end from_bar;

  function to_gps "From kilograms per second to grams per second"
    input SI.MassFlowRate kgps "In kilograms per second";
    output NonSI.MassFlowRate_gps gps "In grams per second";
  algorithm
    gps := kgps*1000;
    annotation (Inline = true);
  end to_gps;

  function from_gps "From grams per second to kilograms per second"
    input NonSI.MassFlowRate_gps gps "In grams per second";
    output SI.MassFlowRate kgps "In kilograms per second";
  algorithm
    kgps := gps/1000;
    annotation (Inline = true);
  end from_gps;

  function to_Hz "From radians per second to hertz"
    input SI.AngularVelocity w "In radians per second";
    output SI.Frequency f "In hertz";
  algorithm
    f := w/(2*Constants.pi);
    annotation (Inline = true);
  end to_Hz;

  function from_Hz "From hertz to radians per second"
    input SI.Frequency f "In hertz";
    output SI.AngularVelocity w "In radians per second";
  algorithm
    w := f*2*Constants.pi;
    annotation (Inline = true);
  end from_Hz;

  function to_cm2 "From square metres to square centimetres"
    input SI.Area m2 "In square metres";
    output NonSI.Area_cm cm2 "In square centimetres";
  algorithm
    cm2 := m2*10000;
    annotation (Inline = true);
  end to_cm2;

  function from_cm2 "From square centimetres to square metres"
    input NonSI.Area_cm cm2 "In square centimetres";
    output SI.Area m2 "In square metres";
  algorithm
    m2 := cm2/10000;
    annotation (Inline = true);
  end from_cm2;
end Conversions;
