within IBPSBuilding.HeatTransferUnits;
model MeasuredDrive "Heat, set points and air change that follow a measured series"
  parameter ParameterSheet.Series series "The table, and which of its columns hold";
  parameter SI.Volume V "The zone's volume";
  Interfaces.HeatPort_b air annotation (Placement(transformation(extent = {{90, 30}, {110, 50}})));
  Interfaces.HeatPort_b radiant
    annotation (Placement(transformation(extent = {{90, -50}, {110, -30}})));
  Real usagePlant(unit = "1") = if hasPlant then 1 - row[1] else 1
    "0 while the series takes the place of the usage's heating and cooling, and else 1";
  Real usageAir(unit = "1") = if series.hasAirChange then 1 - row[1] else 1
    "The same for the usage's ventilation";
  SI.HeatFlowRate heating "Heat supplied";
  SI.HeatFlowRate cooling "Heat removed";
  SI.HeatFlowRate airChangeFlow "From the air that is supplied";
protected
  outer AmbientConditions.Ambience ambience;
  parameter Boolean hasPlant = series.hasHeat or series.hasHeating or series.hasCooling;
  parameter Boolean isDriven = hasPlant or series.hasAirChange;
  parameter SI.ThermalConductance gain = 1000*V "Power per kelvin beyond a set point";
  Modelica.Blocks.Sources.CombiTimeTable table(
    tableOnFile = true,
    fileName = series.file,
    tableName = "series",
    columns = 2:7,
    startTime = -31536000,
    shiftTime = 0,
    extrapolation = Modelica.Blocks.Types.Extrapolation.Periodic,
    verboseRead = false) if isDriven
    annotation (Placement(transformation(extent = {{-60, -10}, {-40, 10}})));
  Modelica.Blocks.Interfaces.RealOutput row[6] "Of the table, without its time";
  SI.HeatFlowRate heat = if series.hasHeat then row[2] else 0;
  SI.Temperature THeating = row[3] + 273.15;
  SI.Temperature TCooling = row[4] + 273.15;
  SI.Temperature TSupply = if series.hasSupplyTemperature then row[6] + 273.15 else ambience.TAir;
equation
  connect(table.y, row);
  if not isDriven then
    row = zeros(6);
  end if;
  heating = max(0, heat)
    + (if series.hasHeating and air.T < THeating then row[1]*gain*(THeating - air.T) else 0);
  cooling = max(0, -heat)
    + (if series.hasCooling and air.T > TCooling then row[1]*gain*(air.T - TCooling) else 0);
  airChangeFlow = if series.hasAirChange
    then ambience.rhoAir*293.15/TSupply*ambience.cpAir*V*row[5]/3600*(TSupply - air.T)
    else 0;
  radiant.Q_flow = -series.radiantFraction*heat;
  air.Q_flow = cooling - heating - airChangeFlow - radiant.Q_flow;
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-90, 90}, {90, -90}},
          fillColor = {255, 250, 230},
          fillPattern = FillPattern.Solid),
        Line(
          points = {{-70, -50}, {-35, 30}, {0, -10}, {35, 60}, {70, 0}},
          color = {191, 0, 0},
          thickness = 0.5),
        Text(extent = {{-150, 140}, {150, 105}}, textString = "%name", textColor = {0, 0, 255})}),
    Documentation(
      info = "<html>
<p>The file holds a table named <code>series</code> in the text format of CombiTimeTable, which spans a year and repeats. Its columns are:</p>
<ol>
<li>time in s</li>
<li>1 while there are measurements; otherwise it and all that follow are 0</li>
<li>heat that is put in, in W</li>
<li>heating set point in &deg;C</li>
<li>cooling set point in &deg;C</li>
<li>air changes per hour</li>
<li>temperature of that air in &deg;C</li>
</ol>
</html>"));
end MeasuredDrive;
