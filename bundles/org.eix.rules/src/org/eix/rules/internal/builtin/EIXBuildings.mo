within;
package EIXBuildings "Ready-wired parts of the Buildings library, for generated models"
  import Modelica.Units.SI;

  record Usage "Set points, gains and air change, by the hour of the day"
    parameter Real THeating[24](each unit = "degC") = fill(-100, 24) "Heating set point";
    parameter Real TCooling[24](each unit = "degC") = fill(200, 24) "Cooling set point";
    parameter SI.HeatFlux gains[24] = fill(0, 24) "For each square metre of floor";
    parameter Real ventilation[24](each unit = "1/h") = fill(0, 24) "Air changes";
    parameter Real infiltration(unit = "1/h") = 0 "Air changes";
    parameter Real radiantFraction = 0.5 "Share of the gains";
    parameter Real furniture(unit = "J/(m2.K)") = 0 "Heat capacity for each square metre of floor";
    annotation (defaultComponentPrefixes = "parameter");
  end Usage;

  model Weather "The weather of all zones"
    parameter String fileName "A .mos file";
    Buildings.BoundaryConditions.WeatherData.ReaderTMY3 reader(
      filNam = fileName,
      computeWetBulbTemperature = false,
      calTSky = Buildings.BoundaryConditions.Types.SkyTemperatureCalculation.HorizontalRadiation)
      annotation (Placement(transformation(extent = {{-10, -10}, {10, 10}})));
    Buildings.BoundaryConditions.WeatherData.Bus weaBus "For the zones"
      annotation (Placement(transformation(extent = {{80, -20}, {120, 20}})));
  equation
    connect(reader.weaBus, weaBus)
      annotation (Line(points = {{10, 0}, {100, 0}}, color = {255, 204, 51}));
    annotation (
      Icon(graphics = {
        Ellipse(extent = {{-60, -60}, {60, 60}}, fillColor = {255, 204, 51},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-150, 110}, {150, 150}}, textString = "%name", textColor = {0, 0, 255})}));
  end Weather;

  model Outdoors "The outdoor air, for the summary of a year"
    Buildings.BoundaryConditions.WeatherData.Bus weaBus "The weather"
      annotation (Placement(transformation(extent = {{-120, -20}, {-80, 20}})));
    SI.Temperature TAir = dryBulb.y "Its temperature";
  protected
    Modelica.Blocks.Routing.RealPassThrough dryBulb;
  equation
    connect(weaBus.TDryBul, dryBulb.u);
    annotation (
      Icon(graphics = {
        Ellipse(extent = {{-60, -60}, {60, 60}}, fillColor = {170, 213, 255},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-150, 110}, {150, 150}}, textString = "%name", textColor = {0, 0, 255})}));
  end Outdoors;

  model Exposure "The one temperature that sun, sky and air amount to behind an element"
    parameter Integer n "Number of orientations";
    parameter SI.Angle til[n] "A roof is 0 and a wall is pi/2";
    parameter Real shares[n] "Of the element's conductance";
    parameter Real absorptance "For the sun";
    parameter SI.CoefficientOfHeatTransfer hCon "Convection";
    parameter SI.CoefficientOfHeatTransfer hRad "Long-wave exchange";
    final parameter Real skyShare = sum(shares[i]*((1 + cos(til[i]))/2)^1.5 for i in 1:n)
      "Of the long-wave exchange; the ground and the sky near the horizon are as warm as the air";
    input SI.Irradiance sun[n] "On each orientation";
    input SI.Temperature TAir "Outdoors";
    input SI.Temperature TSky "As a black body";
    Modelica.Thermal.HeatTransfer.Interfaces.HeatPort_b port "To the element";
  protected
    Buildings.ThermalZones.ReducedOrder.EquivalentAirTemperature.VDI6007 equivalent(
      n = n, wfWall = shares, wfWin = zeros(n), wfGro = 0, TGro = 273.15, aExt = absorptance,
      hConWallOut = hCon, hRad = hRad);
  equation
    equivalent.HSol = sun;
    equivalent.sunblind = zeros(n);
    equivalent.TDryBul = TAir;
    equivalent.TBlaSky = TAir + skyShare*(TSky - TAir);
    port.T = equivalent.TEqAir;
  end Exposure;

  model Tally "Heat that has come since time 0, less what a mass on its way has kept"
    input SI.HeatFlowRate Q_flow "Into the mass";
    input SI.Energy kept = 0 "In the mass";
    SI.Energy total = integral - (kept - keptAtZero) "What has come out of the mass";
  protected
    SI.Energy integral(start = 0, fixed = true, nominal = 1e9);
    discrete SI.Energy keptAtZero;
  equation
    der(integral) = if time < 0 then 0 else Q_flow;
    when {initial(), time >= 0} then
      keptAtZero = kept;
    end when;
  end Tally;

  model Balance "The heat that a zone has got since time 0, by path, as IBPSBuilding counts it"
    input SI.Energy sun "Through windows";
    input SI.Energy gains "From people, lights and equipment";
    input SI.Energy airChange "From outdoor air";
    input SI.Energy opaque "From outer walls, roofs and thermal bridges";
    input SI.Energy windows "From outer windows";
    input SI.Energy ground "From elements on the ground";
    input SI.Energy partitions "From inner elements and other zones";
    input SI.Energy stored "In the air and the furniture, above 0 degC";
    input SI.Temperature T "Of the air";
    input SI.Temperature TRadiant "Mean radiant temperature";
    Real degreeSeconds(start = 0, fixed = true, nominal = 1e7, unit = "K.s")
      "Integral of the air's temperature above 0 degC";
    Real radiantDegreeSeconds(start = 0, fixed = true, nominal = 1e7, unit = "K.s")
      "The same for the radiant temperature";
  equation
    der(degreeSeconds) = if time < 0 then 0 else T - 273.15;
    der(radiantDegreeSeconds) = if time < 0 then 0 else TRadiant - 273.15;
  end Balance;

  model Partition "The steady heat flow between two zones"
    extends Modelica.Thermal.HeatTransfer.Components.ThermalConductor;
  end Partition;

  model Zone "RC.FourElements with sun, outdoor air, gains and ideal plant"
    replaceable parameter Usage usage constrainedby Usage;
    parameter SI.Volume VAir "Of the air";
    parameter SI.Area AZone "The floor area that the gains refer to";
    parameter Integer nOrientations(min = 1) "Of all that faces the outdoors";
    parameter SI.Angle azi[nOrientations] "South is 0 and west is positive";
    parameter SI.Angle til[nOrientations] "A roof is 0 and a wall is pi/2";

    parameter SI.Area AWin[nOrientations] "Windows with their frames";
    parameter SI.Area ATransparent[nOrientations] "Their glass, less what is shaded";
    parameter Real wfWin[nOrientations] "Shares of the windows' conductance";
    parameter SI.ThermalResistance RWin "From their inner faces to the outdoors";
    parameter SI.CoefficientOfHeatTransfer UWin "Their mean U-value";
    parameter Real gWin "Their mean solar factor";

    parameter SI.Area AExt[nOrientations] "Outer walls, and floors above the outdoors";
    parameter Real wfWall[nOrientations] "Shares of their conductance";
    parameter Real aExt "Their solar absorptance";
    parameter SI.ThermalResistance RExt "From their inner faces to their mass";
    parameter SI.ThermalResistance RExtRem "From their mass to the outdoors";
    parameter SI.HeatCapacity CExt "Their mass";

    parameter SI.Area ARoof "Roofs";
    parameter Real wfRoof[nOrientations] "Shares of their conductance";
    parameter Real aRoof "Their solar absorptance";
    parameter SI.ThermalResistance RRoof "From their inner faces to their mass";
    parameter SI.ThermalResistance RRoofRem "From their mass to the outdoors";
    parameter SI.HeatCapacity CRoof "Their mass";

    parameter SI.Area AFloor "Floors and walls on the ground";
    parameter SI.ThermalResistance RFloor "From their inner faces to their mass";
    parameter SI.ThermalResistance RFloorRem "From their mass through the soil";
    parameter SI.HeatCapacity CFloor "Their mass";
    parameter SI.Temperature TGround "Beyond the soil";

    parameter SI.Area AInt "Faces of inner walls and slabs";
    parameter SI.ThermalResistance RInt "From their faces to their mass";
    parameter SI.HeatCapacity CInt "Their mass";

    parameter SI.ThermalConductance GBridges = 0 "Thermal bridges to the outdoors";
    parameter SI.ThermalConductance GBridgesToGround = 0 "Those to the ground";

    parameter SI.Pressure pAir = 101325 "The mean at the site";
    parameter Real rho = 0.2 "Reflectance of the ground";
    parameter SI.CoefficientOfHeatTransfer hCon = 2.7 "Convection inside";
    parameter SI.CoefficientOfHeatTransfer hRad = 5 "Long-wave exchange of a face with all that it sees";
    parameter SI.CoefficientOfHeatTransfer hConOut = 20 "Convection outside";
    parameter SI.CoefficientOfHeatTransfer hConWinOut = hConOut "The same at windows";
    parameter SI.ThermalConductance GPlant = 1000*VAir "Gain of the ideal plant";

    SI.Temperature TAir = air.T "Of the zone";
    SI.Power heating = if TAir < THeating then GPlant*(THeating - TAir) else 0 "Supplied";
    SI.Power cooling = if TAir > TCooling then GPlant*(TAir - TCooling) else 0 "Removed";
    SI.Energy heatingEnergy(start = 0, fixed = true, nominal = 1e9) "Supplied since time 0";
    SI.Energy coolingEnergy(start = 0, fixed = true, nominal = 1e9) "Removed since time 0";
    Balance balance(
      sun = fromSun.total,
      gains = fromGains.total,
      airChange = fromAirChange.total,
      opaque = fromOpaque.total,
      windows = fromWindows.total,
      ground = fromGround.total,
      partitions = fromPartitions.total,
      stored = CAir*(TAir - 273.15),
      T = TAir,
      TRadiant = toSurfaces.port.T) "Where its heat comes from";

    Buildings.BoundaryConditions.WeatherData.Bus weaBus "The weather"
      annotation (Placement(transformation(extent = {{-120, -20}, {-80, 20}})));
    Modelica.Thermal.HeatTransfer.Interfaces.HeatPort_a air "The zone's air"
      annotation (Placement(transformation(extent = {{90, -10}, {110, 10}})));
    Buildings.ThermalZones.ReducedOrder.RC.FourElements room(
      redeclare package Medium = Air,
      energyDynamics = Modelica.Fluid.Types.Dynamics.FixedInitial,
      p_start = pAir,
      T_start = T_start,
      mSenFac = 1 + (CAir - CClosed)/CStandard,
      VAir = VAir,
      hRad = hRad/max(1, nElements - 1),
      nOrientations = nOrientations,
      AWin = AWin, ATransparent = ATransparent, hConWin = hCon, RWin = RWin, gWin = gWin,
      ratioWinConRad = 0.09,
      AExt = AExt, hConExt = hCon, nExt = 1, RExt = {RExt}, RExtRem = RExtRem, CExt = {CExt},
      AInt = AInt, hConInt = hCon, nInt = 1, RInt = {RInt}, CInt = {CInt},
      AFloor = AFloor, hConFloor = hCon, nFloor = 1, RFloor = {RFloor}, RFloorRem = RFloorRem,
      CFloor = {CFloor},
      ARoof = ARoof, hConRoof = hCon, nRoof = 1, RRoof = {RRoof}, RRoofRem = RRoofRem,
      CRoof = {CRoof},
      indoorPortIntWalls = AInt > 0,
      extWallRC(thermCapExt(each T(fixed = true))),
      intWallRC(thermCapInt(each T(fixed = true))),
      floorRC(thermCapExt(each T(fixed = true))),
      roofRC(thermCapExt(each T(fixed = true))))
      annotation (Placement(transformation(extent = {{-24, -18}, {24, 18}})));
  protected
    package Air = Modelica.Media.Air.SimpleAir;
    constant SI.Temperature T_start = 293.15;
    parameter Integer nElements = sum({if A > 0 then 1 else 0 for A in {sum(AExt), sum(AWin), AInt, AFloor, ARoof}})
      "FourElements gives each pair of them the whole hRad";
    parameter SI.HeatCapacity CAir = pAir/(Air.R_gas*T_start)*Air.cp_const*VAir + usage.furniture*AZone
      "Of the air and the furniture";
    parameter SI.HeatCapacity CClosed = pAir/(Air.R_gas*T_start)*Air.cv_const*VAir
      "What the room's air has by itself, as it cannot expand";
    parameter SI.HeatCapacity CStandard = Air.p_default/(Air.R_gas*Air.T_default)*Air.cp_const*VAir
      "What mSenFac refers to";
    SI.Temperature THeating = schedule.y[1] + 273.15;
    SI.Temperature TCooling = schedule.y[2] + 273.15;
    SI.HeatFlowRate gainsFlow = schedule.y[3]*AZone;
    SI.HeatFlowRate airChangeFlow = pAir/(Air.R_gas*outdoors.y)*Air.cp_const*VAir
      *(usage.infiltration + schedule.y[4])/3600*(outdoors.y - TAir);
    SI.HeatFlowRate bridgesFlow = GBridges*(outdoors.y - TAir);
    SI.HeatFlowRate groundBridgesFlow = GBridgesToGround*(TGround - TAir);
    SI.Temperature TInt(start = T_start, fixed = true) "Follows the inner mass, which FourElements hides";
    Modelica.Blocks.Sources.CombiTimeTable schedule(
      table = [
        {3600*hour for hour in 0:24},
        cat(1, usage.THeating, {usage.THeating[1]}),
        cat(1, usage.TCooling, {usage.TCooling[1]}),
        cat(1, usage.gains, {usage.gains[1]}),
        cat(1, usage.ventilation, {usage.ventilation[1]})],
      columns = 2:5,
      startTime = -365*86400,
      shiftTime = 0,
      smoothness = Modelica.Blocks.Types.Smoothness.ConstantSegments,
      extrapolation = Modelica.Blocks.Types.Extrapolation.Periodic);
    Buildings.BoundaryConditions.SolarIrradiation.DiffusePerez diffuse[nOrientations](
      azi = azi, til = til, each rho = rho, each outSkyCon = true, each outGroCon = true);
    Buildings.BoundaryConditions.SolarIrradiation.DirectTiltedSurface direct[nOrientations](
      azi = azi, til = til);
    Modelica.Blocks.Routing.RealPassThrough outdoors;
    Modelica.Blocks.Routing.RealPassThrough sky;
    Buildings.ThermalZones.ReducedOrder.SolarGain.CorrectionGDoublePane glass(
      n = nOrientations, UWin = UWin);
    Exposure walls(
      n = nOrientations, til = til, shares = wfWall, absorptance = aExt, hCon = hConOut, hRad = hRad,
      sun = direct.H + diffuse.H, TAir = outdoors.y, TSky = sky.y);
    Exposure windows(
      n = nOrientations, til = til, shares = wfWin, absorptance = 0, hCon = hConWinOut, hRad = hRad,
      sun = direct.H + diffuse.H, TAir = outdoors.y, TSky = sky.y);
    Exposure roof(
      n = nOrientations, til = til, shares = wfRoof, absorptance = aRoof, hCon = hConOut, hRad = hRad,
      sun = direct.H + diffuse.H, TAir = outdoors.y, TSky = sky.y);
    Modelica.Thermal.HeatTransfer.Sources.FixedTemperature ground(T = TGround);
    Modelica.Thermal.HeatTransfer.Sources.PrescribedHeatFlow toSurfaces;
    Modelica.Thermal.HeatTransfer.Sources.PrescribedHeatFlow toAir;
    Modelica.Thermal.HeatTransfer.Sensors.TemperatureSensor innerFace;
    Tally fromSun(Q_flow = gWin*ATransparent*glass.solarRadWinTrans);
    Tally fromGains(Q_flow = gainsFlow);
    Tally fromAirChange(Q_flow = airChangeFlow);
    Tally fromWindows(Q_flow = -windows.port.Q_flow);
    Tally fromOpaque(
      Q_flow = bridgesFlow - walls.port.Q_flow - roof.port.Q_flow,
      kept = CExt*(walls.port.T + RExtRem*walls.port.Q_flow - T_start)
        + CRoof*(roof.port.T + RRoofRem*roof.port.Q_flow - T_start));
    Tally fromGround(
      Q_flow = groundBridgesFlow - ground.port.Q_flow,
      kept = CFloor*(TGround + RFloorRem*ground.port.Q_flow - T_start));
    Tally fromPartitions(Q_flow = air.Q_flow, kept = CInt*(TInt - T_start));
  equation
    der(heatingEnergy) = if time < 0 then 0 else heating;
    der(coolingEnergy) = if time < 0 then 0 else cooling;
    toSurfaces.Q_flow = usage.radiantFraction*gainsFlow;
    toAir.Q_flow = heating - cooling + (1 - usage.radiantFraction)*gainsFlow + airChangeFlow
      + bridgesFlow + groundBridgesFlow;
    if AInt > 0 then
      RInt*CInt*der(TInt) = innerFace.T - TInt;
      connect(innerFace.port, room.intWallIndoorSurface);
    else
      der(TInt) = 0;
      connect(innerFace.port, room.intGainsConv);
    end if;
    for i in 1:nOrientations loop
      connect(weaBus, diffuse[i].weaBus);
      connect(weaBus, direct[i].weaBus);
    end for;
    connect(weaBus.TDryBul, outdoors.u);
    connect(weaBus.TBlaSky, sky.u);
    connect(direct.H, glass.HDirTil);
    connect(direct.inc, glass.inc);
    connect(diffuse.HSkyDifTil, glass.HSkyDifTil);
    connect(diffuse.HGroDifTil, glass.HGroDifTil);
    connect(glass.solarRadWinTrans, room.solRad);
    connect(walls.port, room.extWall);
    connect(windows.port, room.window);
    connect(roof.port, room.roof);
    connect(ground.port, room.floor);
    connect(toSurfaces.port, room.intGainsRad);
    connect(toAir.port, room.intGainsConv);
    connect(air, room.intGainsConv);
    annotation (
      Icon(graphics = {
        Rectangle(extent = {{-100, -100}, {100, 100}}, fillColor = {230, 230, 230},
          fillPattern = FillPattern.Solid),
        Text(extent = {{-150, 110}, {150, 150}}, textString = "%name", textColor = {0, 0, 255})}),
      Documentation(info = "<html>
<p>The outer surface resistance is part of RExtRem, RRoofRem and RWin. An element of no area is
left out by FourElements, and its other parameters are not used.</p>
</html>"));
  end Zone;
  annotation (
    version = "1.0.0",
    uses(Modelica(version = "4.1.0"), Buildings(version = "13.0.0")));
end EIXBuildings;
