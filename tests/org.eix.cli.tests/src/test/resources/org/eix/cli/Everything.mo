model Everything "The examples, and each class of IBPSBuilding, over a New Year"
  import IBPSBuilding.Constructions;
  import IBPSBuilding.MaterialLibrary.BuildingMaterials;

  extends Offices.Building;
  IBPSBuilding.Zones.ZoneEmpty annex(parz(A_floor = 10, V = 25), usage(isHeated = false, isCooled = false));
  Constructions.ConstructionComponent south(
    parc(azimuth = 180, height = 3, length = 5, nLayers = 2),
    parLayer1(redeclare BuildingMaterials.Brick mat, thickness = 0.24),
    parLayer2(redeclare BuildingMaterials.MineralWool mat, thickness = 0.1));
  Constructions.ConstructionComponent deck(
    parc(A = 10, P = 8, slope = 180, isGround = true),
    parLayer1(redeclare BuildingMaterials.Wood mat, thickness = 0.03),
    bedding(isKnown = true, crawlSpace = 0.4, vents = 0.002));
  Constructions.Window screen(parc(A = 2, isExternal = false), sunfall(share = fill(0.2, 130), A_floor = 20));
  Constructions.Opening doorway(A = 0.5, height = 1);
  Constructions.ThermalBridge joint(length = 3, psi = 0.2, isExternal = false);
  Modelica.Thermal.HeatTransfer.Sources.FixedHeatFlow pipes(Q_flow = 100);
  HandBuilt handBuilt;
  FromIfc fromIfc;
equation
  connect(annex.surfaces, south.inside);
  connect(annex.surfaces, deck.inside);
  connect(office.surfaces, screen.inside);
  connect(screen.outside, annex.surfaces);
  connect(office.surfaces, doorway.inside);
  connect(doorway.outside, annex.surfaces);
  connect(office.surfaces, joint.inside);
  connect(joint.outside, annex.surfaces);
  connect(pipes.port, south.port_core);
  annotation (experiment(StartTime = -86400, StopTime = 259200, Interval = 3600, Tolerance = 1e-6));
end Everything;
