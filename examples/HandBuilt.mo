model HandBuilt "An office whose size, south wall and window follow two-zones.ifc"
  import TwoZones.Rooms.Office;
  import IBPSBuilding.Constructions;

  inner IBPSBuilding.AmbientConditions.Ambience ambience(TAir_fixed = 268.15) "A cold, dark day";
  IBPSBuilding.Zones.ZoneEmpty office(parz = Office.Size(), usage(infiltration = 0));
  Constructions.ConstructionComponent wall(
    parc = Office.WallSouth(), redeclare parameter Office.WallSouthConstruction construction);
  Constructions.Window window(
    parc = Office.WindowSouth(), redeclare parameter Office.WindowSouthGlazing parw);
  output Modelica.Units.SI.Energy heatingEnergy = office.heatingEnergy "Supplied since time 0";
equation
  connect(office.surfaces, wall.inside);
  connect(office.surfaces, window.inside);
  annotation (
    experiment(StartTime = -864000, StopTime = 86400, Interval = 3600),
    Documentation(info = "<html>
<p>Make the package TwoZones with <code>eix convert two-zones.ifc -o out --target parameters</code>,
and put this file beside it.</p>
</html>"));
end HandBuilt;
