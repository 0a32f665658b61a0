package org.eix.energy.internal.extract;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eix.common.InputException;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Names;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Work;
import org.eix.energy.model.EixFactory;
import org.eix.energy.model.Space;
import org.eix.energy.model.Storey;
import org.eix.geometry.Solid;
import org.eix.ifc.UnusableEntityException;
import org.eix.ifc.model.IfcBuildingStorey;
import org.eix.ifc.model.IfcObjectDefinition;
import org.eix.ifc.model.IfcRelAggregates;
import org.eix.ifc.model.IfcRelAssignsToGroup;
import org.eix.ifc.model.IfcRelContainedInSpatialStructure;
import org.eix.ifc.model.IfcSpace;
import org.eix.ifc.model.IfcSpaceTypeEnum;
import org.eix.ifc.model.IfcZone;

/** Leaves the storeys, and the spaces with their names, groups and bodies. */
public final class SpaceReader implements Step {
  private static final double CLOSURE_TOLERANCE = 0.005;
  private static final int MAX_NESTING = 16;

  @Override
  public void apply(Work work) {
    List<IfcSpace> sources = work.ifc().all(IfcSpace.class);
    if (sources.isEmpty()) {
      throw InputException.in(
          work.ifc().file(),
          "the file has no spaces (IfcSpace). In Revit, place rooms and keep 'Export rooms in 3D"
              + " views' on, or export the whole model. In ArchiCAD, draw zones, show them in 3D,"
              + " and choose a translator that exports them. Space boundaries are not needed");
    }
    var storeys = new LinkedHashMap<Optional<IfcBuildingStorey>, Storey>();
    for (IfcSpace source : sources) {
      Space space = work.init(EixFactory.eINSTANCE.createSpace(), source);
      space.setLongName(Names.clean(source.getLongName()));
      if (Names.clean(source.getName()).isEmpty() && !space.getLongName().isEmpty()) {
        space.setName(space.getLongName());
      }
      if (isOutdoors(source)) {
        work.report(
            FindingKind.SPACE_EXCLUDED,
            space,
            0,
            Buildings.label(space) + " is marked as an outdoor space or as a gross floor area");
        continue;
      }
      space.setStorey(
          storeys.computeIfAbsent(storeyOf(work, source), storey -> storey(work, storey)));
      zones(source).forEach(space.getGroups()::add);
      readBody(work, source, space);
      work.building().getSpaces().add(space);
    }
    storeys.values().stream()
        .sorted(Comparator.comparingDouble(Storey::getElevation))
        .forEach(work.building().getStoreys()::add);
  }

  /** The flag of IFC2X3 is not asked: exporters set it on any room at the facade. */
  private static boolean isOutdoors(IfcSpace space) {
    return space.getPredefinedType() == IfcSpaceTypeEnum.EXTERNAL
        || space.getPredefinedType() == IfcSpaceTypeEnum.GFA;
  }

  private static Stream<String> zones(IfcSpace space) {
    return space.getHasAssignments().stream()
        .map(
            relation ->
                relation instanceof IfcRelAssignsToGroup grouping
                    ? grouping.getRelatingGroup()
                    : null)
        .filter(IfcZone.class::isInstance)
        .map(
            zone ->
                Names.clean(zone.getName()).isEmpty()
                    ? "Zone " + zone.id()
                    : Names.clean(zone.getName()));
  }

  private static Optional<IfcBuildingStorey> storeyOf(Work work, IfcSpace space) {
    return Stream.iterate(
            Optional.<IfcObjectDefinition>of(space),
            Optional::isPresent,
            child -> parent(work, child.orElseThrow()))
        .limit(MAX_NESTING)
        .flatMap(Optional::stream)
        .filter(IfcBuildingStorey.class::isInstance)
        .map(IfcBuildingStorey.class::cast)
        .findFirst();
  }

  /** The whole that an object is part of, or else the structure that contains it. */
  static Optional<IfcObjectDefinition> parent(Work work, IfcObjectDefinition child) {
    Stream<IfcObjectDefinition> wholes =
        work.ifc().referrers(child, "IfcRelAggregates", "RelatedObjects").stream()
            .map(r -> ((IfcRelAggregates) r).getRelatingObject());
    Stream<IfcObjectDefinition> containers =
        work.ifc().referrers(child, "IfcRelContainedInSpatialStructure", "RelatedElements").stream()
            .map(r -> ((IfcRelContainedInSpatialStructure) r).getRelatingStructure());
    return Stream.concat(wholes, containers).filter(Objects::nonNull).findFirst();
  }

  private static Storey storey(Work work, Optional<IfcBuildingStorey> source) {
    Storey storey = EixFactory.eINSTANCE.createStorey();
    if (source.isEmpty()) {
      return work.init(storey, "no-storey", "No storey");
    }
    work.init(storey, source.get());
    storey.setElevation(
        Objects.requireNonNullElse(source.get().getElevation(), 0.0) * work.units().length());
    storey.setBuildingEntity(parent(work, source.get()).map(IfcObjectDefinition::id).orElse(0L));
    return storey;
  }

  private static void readBody(Work work, IfcSpace source, Space space) {
    String problem;
    try {
      Optional<Solid> body = work.geometry().body(source);
      body.filter(solid -> solid.isClosed(CLOSURE_TOLERANCE) && solid.volume() > 0)
          .ifPresent(solid -> solid.sides().forEach(side -> space.getBody().addAll(side.faces())));
      problem = body.isEmpty() ? "the file has none" : "it is not closed";
    } catch (UnusableEntityException e) {
      problem = e.getMessage();
    }
    if (space.getBody().isEmpty()) {
      work.report(
          FindingKind.BODY_UNUSABLE,
          space,
          0,
          Buildings.label(space) + " has no usable body: " + problem);
    }
  }
}
