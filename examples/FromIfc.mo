model FromIfc "An office that reads its size and its south wall from two-zones.ifc when it starts"
  import EIXIfc.Element;

  parameter String file = Modelica.Utilities.Files.loadResource("modelica://FromIfc/two-zones.ifc");
  parameter String officeId = "0jnJZMdLRGN4S1b28H5m1m";
  parameter Element room = Element(file, officeId);
  parameter Element south = Element(file, "3jFVbDArqEtVAOG7kLmsMn", space = officeId);

  inner IBPSBuilding.AmbientConditions.Ambience ambience(TAir_fixed = 268.15) "A cold, dark day";
  IBPSBuilding.Zones.ZoneEmpty office(
    parz(A_floor = EIXIfc.area(room), V = EIXIfc.volume(room)), usage(infiltration = 0));
  IBPSBuilding.Constructions.ConstructionComponent wall(
    parc(A = EIXIfc.area(south), azimuth = EIXIfc.azimuth(south), slope = EIXIfc.slope(south)),
    redeclare parameter IBPSBuilding.ParameterSheet.Construction construction(
      nLayers = 2,
      thickness = EIXIfc.thickness(south, 2),
      mat(
        lambda = EIXIfc.conductivity(south, 2),
        density = EIXIfc.density(south, 2),
        cp = EIXIfc.heatCapacity(south, 2))),
    layers(each nCells = 4));
  output Modelica.Units.SI.Energy heatingEnergy = office.heatingEnergy "Supplied since time 0";
equation
  connect(office.surfaces, wall.inside);
  annotation (experiment(StartTime = -864000, StopTime = 86400, Interval = 3600));
end FromIfc;
