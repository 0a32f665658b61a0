within IBPSBuilding.Constructions;
model ConstructionComponent "An opaque element of any number of layers: a wall, floor, roof or door"
  extends Interfaces.Enclosure;
  parameter ParameterSheet.Layer parLayer1 "Layer 1 from the room"
    annotation (Dialog(tab = "Layers"));
  parameter ParameterSheet.Layer parLayer2 "Layer 2 from the room"
    annotation (Dialog(tab = "Layers"));
  parameter ParameterSheet.Layer parLayer3 "Layer 3 from the room"
    annotation (Dialog(tab = "Layers"));
  parameter ParameterSheet.Layer parLayer4 "Layer 4 from the room"
    annotation (Dialog(tab = "Layers"));
  parameter ParameterSheet.Layer parLayer5 "Layer 5 from the room"
    annotation (Dialog(tab = "Layers"));
  parameter ParameterSheet.Layer parLayer6 "Layer 6 from the room"
    annotation (Dialog(tab = "Layers"));
  parameter ParameterSheet.Layer parLayer7 "Layer 7 from the room"
    annotation (Dialog(tab = "Layers"));
  parameter ParameterSheet.Layer parLayer8 "Layer 8 from the room"
    annotation (Dialog(tab = "Layers"));
  replaceable parameter ParameterSheet.Construction construction(
    nLayers = parc.nLayers,
    mat(
      lambda = {sheetLambda[i] for i in 1:parc.nLayers},
      density = {sheetDensity[i] for i in 1:parc.nLayers},
      cp = {sheetCp[i] for i in 1:parc.nLayers}),
    thickness = sheetThickness[1:parc.nLayers],
    area_rate = sheetRate[1:parc.nLayers]) constrainedby ParameterSheet.Construction
    "The layers; a redeclaration takes the place of the sheets parLayer1 to parLayer8";
  parameter ParameterSheet.Bedding bedding "How it lies in the soil"
    annotation (Dialog(enable = parc.isGround));
  replaceable parameter ParameterSheet.Shading shading constrainedby ParameterSheet.Shading
    "What the building and its surroundings leave of the sun on the outer face";
  parameter Integer coreLayer(min = 1) = 1 "The layer that has port_core, counted from the room"
    annotation (Evaluate = true, Dialog(tab = "Layers"));
  Interfaces.HeatPort_a port_core "The middle of a layer, for embedded heating or cooling"
    annotation (Placement(transformation(extent = {{-10, -110}, {10, -90}})));
  ConstructionLayer layers[construction.nLayers](
    each A = parc.area,
    each T_start = T_start,
    parLayer(
      mat(
        lambda = construction.mat.lambda,
        density = construction.mat.density,
        cp = construction.mat.cp),
      thickness = construction.thickness,
      area_rate = construction.area_rate))
    annotation (Placement(transformation(extent = {{-10, -10}, {10, 10}})));
  HeatTransferUnits.InnerSurface roomFace(
    A = parc.area,
    slope = parc.slope,
    alpha_a = construction.innerSurface.alpha_a,
    alpha_t = construction.innerSurface.alpha_t,
    epsilon = construction.innerSurface.epsilon,
    path = if parc.facesWeather then Interfaces.Path.opaque
      elseif parc.facesGround then Interfaces.Path.ground
      else Interfaces.Path.partitions)
    annotation (Placement(transformation(extent = {{-50, -10}, {-70, 10}})));
  HeatTransferUnits.InnerSurface neighbourFace(
    A = parc.area,
    slope = 180 - parc.slope,
    alpha_a = construction.outerSurface.alpha_a,
    alpha_t = construction.outerSurface.alpha_t,
    epsilon = construction.outerSurface.epsilon) if parc.isPartition
    annotation (Placement(transformation(extent = {{50, -10}, {70, 10}})));
  HeatTransferUnits.OuterSurface weatherFace(
    A = parc.area,
    azimuth = parc.azimuth,
    slope = parc.slope,
    alpha_a = (1 - parc.shadingFactor)*construction.outerSurface.alpha_a,
    epsilon = construction.outerSurface.epsilon,
    shading(sunlit = shading.sunlit, azimuthStep = shading.azimuthStep, skyView = shading.skyView, groundView = shading.groundView)) if parc.facesWeather
    annotation (Placement(transformation(extent = {{50, 30}, {70, 50}})));
  HeatTransferUnits.GroundContact ground(
    A = parc.area,
    P = parc.P,
    slope = parc.slope,
    bedding = bedding,
    RElement = sum(layers.R)) if parc.facesGround
    annotation (Placement(transformation(extent = {{50, -50}, {70, -30}})));
protected
  parameter SI.ThermalConductivity sheetLambda[8] = {parLayer1.mat.lambda, parLayer2.mat.lambda,
    parLayer3.mat.lambda, parLayer4.mat.lambda, parLayer5.mat.lambda, parLayer6.mat.lambda,
    parLayer7.mat.lambda, parLayer8.mat.lambda};
  parameter SI.Density sheetDensity[8] = {parLayer1.mat.density, parLayer2.mat.density,
    parLayer3.mat.density, parLayer4.mat.density, parLayer5.mat.density, parLayer6.mat.density,
    parLayer7.mat.density, parLayer8.mat.density};
  parameter SI.SpecificHeatCapacity sheetCp[8] = {parLayer1.mat.cp, parLayer2.mat.cp,
    parLayer3.mat.cp, parLayer4.mat.cp, parLayer5.mat.cp, parLayer6.mat.cp, parLayer7.mat.cp,
    parLayer8.mat.cp};
  parameter SI.Length sheetThickness[8] = {parLayer1.thickness, parLayer2.thickness,
    parLayer3.thickness, parLayer4.thickness, parLayer5.thickness, parLayer6.thickness,
    parLayer7.thickness, parLayer8.thickness};
  parameter Real sheetRate[8] = {parLayer1.area_rate, parLayer2.area_rate, parLayer3.area_rate,
    parLayer4.area_rate, parLayer5.area_rate, parLayer6.area_rate, parLayer7.area_rate,
    parLayer8.area_rate};
equation
  connect(inside, roomFace.zone)
    annotation (Line(points = {{-100, 0}, {-70, 0}}, color = {191, 0, 0}));
  connect(roomFace.surface, layers[1].port_a)
    annotation (Line(points = {{-50, 0}, {-10, 0}}, color = {191, 0, 0}));
    connect(port_core, layers[coreLayer].port_core)
    annotation (Line(points = {{0, -100}, {0, -10}}, color = {191, 0, 0}));
  for i in 2:construction.nLayers loop
    connect(layers[i - 1].port_b, layers[i].port_a);
  end for;
  connect(layers[construction.nLayers].port_b, neighbourFace.surface)
    annotation (Line(points = {{10, 0}, {50, 0}}, color = {191, 0, 0}));
  connect(layers[construction.nLayers].port_b, weatherFace.surface)
    annotation (Line(points = {{10, 0}, {30, 0}, {30, 40}, {50, 40}}, color = {191, 0, 0}));
  connect(layers[construction.nLayers].port_b, ground.surface)
    annotation (Line(points = {{10, 0}, {30, 0}, {30, -40}, {50, -40}}, color = {191, 0, 0}));
  connect(neighbourFace.zone, outside)
    annotation (Line(points = {{70, 0}, {100, 0}}, color = {191, 0, 0}));
  annotation (
    Icon(
      graphics = {
        Rectangle(
          extent = {{-60, 100}, {-40, -100}},
          fillColor = {240, 240, 240},
          fillPattern = FillPattern.Solid),
        Rectangle(
          extent = {{-40, 100}, {20, -100}},
          fillColor = {205, 133, 90},
          fillPattern = FillPattern.Solid),
        Rectangle(
          extent = {{20, 100}, {60, -100}},
          fillColor = {255, 230, 120},
          fillPattern = FillPattern.Solid),
        Line(points = {{-90, 0}, {-60, 0}}, color = {191, 0, 0}, thickness = 0.5),
        Line(points = {{60, 0}, {90, 0}}, color = {191, 0, 0}, thickness = 0.5),
        Text(extent = {{-150, 140}, {150, 105}}, textString = "%name", textColor = {0, 0, 255})}),
    Documentation(
      info = "<html>
<p>Give up to eight layers in the sheets <code>parLayer1</code> to <code>parLayer8</code>, with <code>parc.nLayers</code>.
Or redeclare <code>construction</code> with a record of any number of layers, which several elements can share.</p>
<p>Connect <code>inside</code> to the zone. With <code>parc.isExternal = false</code>, connect <code>outside</code> to the zone behind.</p>
<p>Connect embedded heating or cooling to <code>port_core</code>, and choose its layer with <code>coreLayer</code>. A zone's balance counts that heat where it leaves the element's face.</p>
</html>"));
end ConstructionComponent;
