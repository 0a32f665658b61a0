within IBPSBuilding.Zones;
model ZoneEmpty "A zone's air, usage and ideal plant, without its enclosure"
  parameter ParameterSheet.Zone parz "Floor area and volume";
  replaceable parameter ParameterSheet.Usage usage constrainedby ParameterSheet.Usage
    "Set points, gains and air change";
  parameter ParameterSheet.Series series "Measurements that go before the usage";
  parameter SI.Temperature T_start = ambience.T_start "Temperature at the start"
    annotation (Dialog(tab = "Initialization"));
  Interfaces.ZonePort surfaces "To all walls, floors, ceilings and windows"
    annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
  Interfaces.HeatPort_a airPort "For the convection of other plant"
    annotation (Placement(transformation(extent = {{-50, 90}, {-30, 110}})));
  Interfaces.HeatPort_a radiantPort "For the radiation of other plant"
    annotation (Placement(transformation(extent = {{30, 90}, {50, 110}})));
  HeatTransferUnits.HeatStorage air(
    C = ambience.rhoAir*ambience.cpAir*parz.volume + usage.furniture*parz.floorArea,
    T_start = T_start) annotation (Placement(transformation(extent = {{10, 30}, {30, 50}})));
  HeatTransferUnits.Infiltration airChange(
    V = parz.volume,
    airChange = usage.infiltration + measured.usageAir*(recovery.lost*ventilation + night.airChange))
    annotation (Placement(transformation(extent = {{-70, 30}, {-50, 50}})));
  HeatTransferUnits.HeatRecovery recovery(
    efficiency = usage.heatRecovery,
    TBypass = TFreeCooling,
    T = air.T) annotation (Placement(transformation(extent = {{-95, 60}, {-75, 80}})));
  HeatTransferUnits.NightVentilation night(
    rate = usage.nightVentilation,
    TOpen = TFreeCooling,
    T = air.T) annotation (Placement(transformation(extent = {{-70, 60}, {-50, 80}})));
  HeatTransferUnits.IdealHeatingCooling plant(
    isHeated = usage.isHeated,
    isCooled = usage.isCooled,
    gain = 1000*parz.volume,
    availability = measured.usagePlant,
    THeating = setPoint - lag + 273.15,
    TCooling = 273.15
      + (if ambience.isDayOff then usage.TCoolingWeekend[hour] else usage.TCooling[hour]))
    annotation (Placement(transformation(extent = {{-70, -10}, {-50, 10}})));
  HeatTransferUnits.InternalGains gains(
    radiantFraction = usage.radiantFraction,
    Q_flow = parz.floorArea
      *(if ambience.isDayOff then usage.gainsWeekend[hour] else usage.gains[hour]))
    annotation (Placement(transformation(extent = {{-70, -50}, {-50, -30}})));
  HeatTransferUnits.MeasuredDrive measured(series = series, V = parz.volume)
    annotation (Placement(transformation(extent = {{-70, -90}, {-50, -70}})));
  HeatTransferUnits.EnergyBalance balance(
    T = air.T,
    TRadiant = TRadiant,
    gainsFlow = gains.Q_flow,
    airChangeFlow = measured.airChangeFlow - airChange.air.Q_flow,
    C = air.C) annotation (Placement(transformation(extent = {{50, 50}, {70, 70}})));
  SI.Temperature TAir = air.T "Air temperature";
  SI.Temperature TRadiant = radiantPort.T "Mean radiant temperature";
  SI.Temperature TOperative = (TAir + TRadiant)/2 "What people feel in still air";
  SI.Energy heatingEnergy(start = 0, fixed = true, nominal = 1e9, displayUnit = "kWh")
    "Heat supplied since time 0";
  SI.Energy coolingEnergy(start = 0, fixed = true, nominal = 1e9, displayUnit = "kWh")
    "Heat removed since time 0";
protected
  outer AmbientConditions.Ambience ambience;
  parameter SI.Temperature TFreeCooling = 273.15 + (if usage.isHeated
    then max(usage.TFreeCooling, max(max(usage.THeating), max(usage.THeatingWeekend)) + 1)
    else usage.TFreeCooling) "Outdoor air never cools against the heating";
  parameter Real ventilated(unit = "1") = if usage.ventilatedHeight > 0
    then usage.ventilatedHeight*parz.floorArea/parz.volume
    else 1 "The volume that the ventilation refers to, as a share of the zone's";
  Integer hour = ambience.hour;
  Integer before = if hour == 1 then 24 else hour - 1;
  Real ventilation(unit = "1/h") = ventilated
    *(if ambience.isDayOff then usage.ventilationWeekend[hour] else usage.ventilation[hour]);
  NonSI.Temperature_degC setPoint =
    if ambience.isDayOff then usage.THeatingWeekend[hour] else usage.THeating[hour] "Of the heating";
  SI.TemperatureDifference rise = max(0, setPoint
    - (if ambience.wasDayOff then usage.THeatingWeekend[before] else usage.THeating[before]))
    "Of the heating set point at the start of this hour";
  SI.TemperatureDifference lag = if usage.ramp > 0
    then rise*max(0, 1 - (time - ambience.hourStart)/usage.ramp)
    else 0 "What the ramp has yet to add";
  HeatTransferUnits.InnerSurface speck(A = 1e-6*parz.floorArea)
    "Keeps the radiation defined in a zone without surfaces"
    annotation (Placement(transformation(extent = {{50, -70}, {70, -50}})));
equation
  der(heatingEnergy) = if time < 0 then 0 else plant.heating + measured.heating;
  der(coolingEnergy) = if time < 0 then 0 else plant.cooling + measured.cooling;
  connect(air.port, surfaces.air)
    annotation (Line(points = {{20, 30}, {20, 0}, {100, 0}}, color = {191, 0, 0}));
  connect(balance.ledger, surfaces.ledger)
    annotation (Line(points = {{70, 60}, {100, 60}, {100, 0}}, color = {191, 0, 0}));
  connect(balance.areas, surfaces.areas)
    annotation (Line(points = {{70, 56}, {100, 56}, {100, 0}}, color = {191, 0, 0}));
  connect(air.port, airPort)
    annotation (Line(points = {{20, 30}, {-40, 30}, {-40, 100}}, color = {191, 0, 0}));
  connect(airChange.air, air.port)
    annotation (Line(points = {{-50, 40}, {-40, 40}, {-40, 30}, {20, 30}}, color = {191, 0, 0}));
  connect(plant.air, air.port)
    annotation (Line(points = {{-50, 0}, {20, 0}, {20, 30}}, color = {191, 0, 0}));
  connect(gains.air, air.port)
    annotation (Line(points = {{-50, -36}, {20, -36}, {20, 30}}, color = {191, 0, 0}));
  connect(gains.radiant, surfaces.radiant)
    annotation (Line(points = {{-50, -44}, {80, -44}, {80, 0}, {100, 0}}, color = {191, 0, 0}));
  connect(measured.air, air.port)
    annotation (Line(points = {{-50, -76}, {20, -76}, {20, 30}}, color = {191, 0, 0}));
  connect(measured.radiant, surfaces.radiant)
    annotation (Line(points = {{-50, -84}, {80, -84}, {80, 0}, {100, 0}}, color = {191, 0, 0}));
  connect(radiantPort, surfaces.radiant)
    annotation (Line(points = {{40, 100}, {80, 100}, {80, 0}, {100, 0}}, color = {191, 0, 0}));
  connect(speck.surface, air.port)
    annotation (Line(points = {{50, -60}, {20, -60}, {20, 30}}, color = {191, 0, 0}));
  connect(speck.zone, surfaces)
    annotation (Line(points = {{70, -60}, {100, -60}, {100, 0}}, color = {191, 0, 0}));
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-100, 100}, {100, -100}},
          fillColor = {205, 133, 90},
          fillPattern = FillPattern.Solid),
        Rectangle(
          extent = {{-80, 80}, {80, -80}},
          fillColor = {255, 250, 230},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-150, 140}, {150, 105}}, textString = "%name", textColor = {0, 0, 255})}),
    Documentation(
      info = "<html>
<p>The air is well mixed. The surfaces exchange long-wave radiation through one mean radiant node. Time before 0 serves to warm the
building up, and its energy is not counted.</p>
<p>To use other plant, set <code>usage.isHeated</code> and <code>usage.isCooled</code> to false and connect it to <code>airPort</code> and <code>radiantPort</code>.</p>
</html>"));
end ZoneEmpty;
