within IBPSBuilding.AmbientConditions;
model Ambience "The site and its weather"
  parameter String weatherFile = ""
    "Table of the weather; without one, it is dark and calm at TAir_fixed"
    annotation (Dialog(loadSelector(filter = "Text files (*.txt)", caption = "Weather table")));
  parameter SI.Temperature TAir_fixed = 273.15 "Outdoor temperature where there is no file";
  parameter NonSI.Angle_deg latitude(min = -90, max = 90) = 50 "Positive to the north";
  parameter NonSI.Angle_deg longitude(min = -180, max = 180) = 10 "Positive to the east";
  parameter NonSI.Time_hour timeZone = 1 "Hours by which the table's clock is ahead of UTC";
  parameter SI.Length elevation = 0 "Height above the sea";
  parameter SI.Pressure pSeaLevel = 101325 "The weather's mean air pressure, reduced to the sea";
  parameter Real groundReflectance(min = 0, max = 1, unit = "1") = 0.2
    "Solar reflectance of the surroundings";
  parameter Real windFactor(min = 0, unit = "1") = 0.75
    "Wind at the walls compared with that at the weather mast; the default is for a low building in open country";
  parameter SI.ThermalConductivity lambdaGround = 2 "Thermal conductivity of the soil";
  parameter Boolean useFixedGround = false
    "Whether the ground is at TGround_fixed, and not as in the table";
  parameter SI.Temperature TGround_fixed = 283.15 "Ground temperature"
    annotation (Dialog(enable = useFixedGround));
  parameter Integer firstWeekday(min = 1, max = 7) = 1 "Of 1 January, from 1 for Monday"
    annotation (Dialog(group = "Calendar"));
  parameter Integer weekend[:] = {6, 7} "Weekdays that are off; {0} for none"
    annotation (Dialog(group = "Calendar"));
  parameter Integer holidays[:] = {0} "Days of the year that are off, from 1; {0} for none"
    annotation (Dialog(group = "Calendar"));
  parameter SI.Temperature T_start = 293.15 "Temperature of the building at the start"
    annotation (Dialog(tab = "Initialization"));
  final parameter SI.Density rhoAir = 1.204*pSeaLevel/101325*(1 - 2.25577e-5*elevation)^5.2559
    "Density of air at room temperature";
  final parameter SI.SpecificHeatCapacity cpAir = 1006 "Specific heat capacity of air";
  SI.Temperature TAir "Outdoor air";
  SI.Density rhoOutdoors = rhoAir*293.15/TAir "Density of the outdoor air";
  SI.Temperature TGround "The ground beyond the soil around the building";
  SI.Temperature TGroundMean "Its mean over the year";
  SI.Irradiance ESky "Long-wave radiation from the sky on the horizontal";
  SI.CoefficientOfHeatTransfer hWind "Forced convection at smooth glass";
  Real sun[3] "Unit vector towards the sun: east, north and up";
  SI.Irradiance EBeam "From the sun and the sky around it, at normal incidence";
  SI.Irradiance EDome "From the even part of the sky, on the horizontal";
  SI.Irradiance EHorizon "From the brighter horizon, on a wall";
  SI.Irradiance EGlobal "From sun and sky, on the horizontal";
  discrete Integer hour(start = 1, fixed = true) "1 from midnight to one o'clock, and so on";
  discrete SI.Time hourStart(start = 0, fixed = true) "When the present hour began";
  discrete Boolean isDayOff(start = false, fixed = true) "Whether it is a weekend or a holiday";
  discrete Boolean wasDayOff(start = false, fixed = true) "The same for the hour before";
protected
  constant SI.Time year = 31536000;
  parameter Real calm[6] = {TAir_fixed - 273.15, 0, 0, Modelica.Constants.sigma*TAir_fixed^4, 0,
    TAir_fixed - 273.15};
  Modelica.Blocks.Sources.CombiTimeTable weather(
    tableOnFile = weatherFile <> "",
    fileName = weatherFile,
    tableName = "weather",
    table = {cat(1, {0}, calm), cat(1, {year}, calm)},
    columns = 2:7,
    startTime = -year,
    shiftTime = 0,
    extrapolation = Modelica.Blocks.Types.Extrapolation.Periodic,
    timeEvents = Modelica.Blocks.Types.TimeEvents.AtDiscontinuities,
    verboseRead = false) annotation (Placement(transformation(extent = {{-10, -10}, {10, 10}})));
  Modelica.Blocks.Sources.CombiTimeTable oppositeSeason(
    tableOnFile = weatherFile <> "",
    fileName = weatherFile,
    tableName = "weather",
    table = {cat(1, {0}, calm), cat(1, {year}, calm)},
    columns = {7},
    startTime = -year,
    shiftTime = year/2,
    extrapolation = Modelica.Blocks.Types.Extrapolation.Periodic,
    timeEvents = Modelica.Blocks.Types.TimeEvents.AtDiscontinuities,
    verboseRead = false) "The ground half a year away";
  constant SI.TemperatureDifference kelvin = 1
    "OpenModelica gives all columns of a table one unit, unless each is multiplied by its own";
  constant SI.Irradiance wattPerSquareMetre = 1;
  SI.Irradiance direct = wattPerSquareMetre*weather.y[2] "At normal incidence";
  SI.Irradiance diffuse = wattPerSquareMetre*weather.y[3] "On the horizontal";
  Real risen "Falls from 1 to 0 as the sun goes under the horizon";
  Real brightening[2] "Around the sun, and at the horizon";
equation
  TAir = kelvin*weather.y[1] + 273.15;
  ESky = wattPerSquareMetre*weather.y[4];
  hWind = 3.4*(windFactor*max(0, weather.y[5]) + 0.01)^0.75;
  TGround = if useFixedGround then TGround_fixed else kelvin*weather.y[6] + 273.15;
  TGroundMean = if useFixedGround then TGround else (TGround + kelvin*oppositeSeason.y[1] + 273.15)/2;
  sun = Functions.sunDirection(time, latitude, longitude, timeZone);
  risen = min(1, max(0, 0.5 + 25*sun[3]));
  brightening = risen*Functions.skyBrightening(direct, diffuse, sun[3]);
  EBeam = risen*direct + brightening[1]*diffuse/max(0.087, sun[3]);
  EDome = (1 - brightening[1])*diffuse;
  EHorizon = brightening[2]*diffuse;
  EGlobal = direct*max(0, sun[3]) + diffuse;
  when {initial(), sample(-year, 3600)} then
    hour = mod(integer(time/3600 + 1e-6), 24) + 1;
    hourStart = 3600*floor(time/3600 + 1e-6);
    isDayOff = Functions.isDayOff(time + 1, firstWeekday, weekend, holidays);
    wasDayOff = Functions.isDayOff(time - 3599, firstWeekday, weekend, holidays);
  end when;
  annotation (
    defaultComponentName = "ambience",
    defaultComponentPrefixes = "inner",
    missingInnerMessage = "Add an inner IBPSBuilding.AmbientConditions.Ambience to the top of the model, to give it weather.",
    Icon(
      graphics = {
        Rectangle(
          extent = {{-100, 100}, {100, -60}},
          fillColor = {170, 213, 255},
          fillPattern = FillPattern.Solid),
        Rectangle(
          extent = {{-100, -60}, {100, -100}},
          fillColor = {140, 110, 80},
          fillPattern = FillPattern.Solid),
        Ellipse(
          extent = {{0, 80}, {70, 10}},
          fillColor = {255, 200, 0},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-150, 140}, {150, 105}}, textString = "%name", textColor = {0, 0, 255})}),
    Documentation(
      info = "<html>
<p>The file holds a table named <code>weather</code> in the text format of CombiTimeTable. It repeats after its last row. Its columns are:</p>
<ol>
<li>time in s, local standard time</li>
<li>air temperature in &deg;C</li>
<li>direct sun at normal incidence in W/m<sup>2</sup></li>
<li>diffuse sun on the horizontal in W/m<sup>2</sup></li>
<li>long-wave radiation from the sky on the horizontal in W/m<sup>2</sup></li>
<li>wind speed at 10 m in m/s</li>
<li>ground temperature in &deg;C</li>
</ol>
</html>"));
end Ambience;
