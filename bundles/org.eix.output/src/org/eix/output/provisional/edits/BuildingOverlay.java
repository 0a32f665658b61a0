package org.eix.output.provisional.edits;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eix.common.InputException;
import org.eix.energy.model.Bridge;
import org.eix.energy.model.Condition;
import org.eix.energy.model.EixFactory;
import org.eix.energy.model.Element;
import org.eix.energy.model.Kind;
import org.eix.energy.model.Surface;
import org.eix.energy.model.Zone;
import org.eix.energy.provisional.Bridges;
import org.eix.ibps.IbpsLibrary;
import org.eix.modelica.compiler.provisional.ModelPart;
import org.eix.modelica.compiler.provisional.SourceModel;
import org.eix.rules.provisional.trace.Trace;

/**
 * Makes a building say what its edited Modelica says: which surfaces each zone has, how large they
 * are, and what they are made of. The values are those that the compiler finds, so it does not
 * matter where or how they were edited.
 */
final class BuildingOverlay {
  private static final String ELEMENTS = IbpsLibrary.NAME + ".Constructions.";
  private static final String OPAQUE = ELEMENTS + "ConstructionComponent";
  private static final String WINDOW = ELEMENTS + "Window";
  private static final String BRIDGE = ELEMENTS + "ThermalBridge";
  private static final String OPENING = ELEMENTS + "Opening";

  /** Degrees from the upright within which a new element is a wall. */
  private static final double STEEP = 30;

  private final BuildingCopy copy;
  private final EditedValues values;
  private final Map<String, Zone> zones = new HashMap<>();
  private final SetMultimap<String, String> connected = HashMultimap.create();

  private BuildingOverlay(BuildingCopy copy) {
    this.copy = copy;
    values = new EditedValues(copy);
    copy.components().forEach((zone, name) -> zones.put(name, zone));
  }

  /**
   * Needs a deep stack.
   *
   * @throws InputException if the model is at fault, or of another library
   */
  static void apply(BuildingCopy copy, Trace trace, SourceModel model) {
    if (trace.hasReducedZones() || copy.components().size() < copy.building().getZones().size()) {
      throw new InputException("only zones of " + IbpsLibrary.NAME + " can be read back");
    }
    new BuildingOverlay(copy).apply(model.root());
  }

  private void apply(ModelPart root) {
    List<ModelPart> rooms =
        root.models().stream().filter(part -> zones.containsKey(part.name())).toList();
    List<ModelPart> owners = Stream.concat(Stream.of(root), rooms.stream()).toList();
    owners.stream()
        .flatMap(owner -> owner.connections().stream())
        .forEach(
            ends -> {
              connected.put(ends.get(0), ends.get(1));
              connected.put(ends.get(1), ends.get(0));
            });
    root.models().stream()
        .filter(part -> part.classes().contains(IbpsLibrary.NAME + ".AmbientConditions.Ambience"))
        .filter(ambience -> ambience.has("holidays"))
        .forEach(values::applyCalendar);
    rooms.forEach(room -> values.apply(zones.get(room.name()), room));
    Set<Surface> gone = Sets.newHashSet(Iterables.filter(copy.sources().values(), Surface.class));
    for (ModelPart owner : owners) {
      for (ModelPart part : owner.models()) {
        Optional<Zone> zone = zoneAt(part, "inside");
        if (zone.isPresent()
            && !Collections.disjoint(part.classes(), List.of(OPAQUE, WINDOW, OPENING))) {
          Surface surface =
              generated(owner, part, Surface.class)
                  .filter(gone::remove)
                  .orElseGet(() -> added(part));
          surface.setZone(zone.get());
          apply(surface, part);
        }
      }
    }
    gone.forEach(surface -> surface.setZone(null));
    applyBridges(owners);
  }

  private void applyBridges(List<ModelPart> owners) {
    Set<Bridge> gone = new HashSet<>(Bridges.of(copy.building()));
    for (ModelPart owner : owners) {
      for (ModelPart part : owner.models()) {
        Optional<Zone> zone = zoneAt(part, "inside");
        if (zone.isPresent() && part.classes().contains(BRIDGE)) {
          Bridge bridge =
              generated(owner, part, Bridge.class)
                  .filter(gone::remove)
                  .orElseGet(EixFactory.eINSTANCE::createBridge);
          bridge.setZone(zone.get());
          bridge.setNeighbour(zoneAt(part, "outside").orElse(null));
          EditedValues.apply(bridge, part);
        }
      }
    }
    gone.forEach(bridge -> bridge.setZone(null));
  }

  private Optional<Zone> zoneAt(ModelPart part, String port) {
    return connected.get(part.name().replaceAll("\\[.*]", "") + "." + port).stream()
        .sorted()
        .map(end -> zones.get(Succession.parent(end)))
        .filter(Objects::nonNull)
        .findFirst();
  }

  private <T extends Element> Optional<T> generated(
      ModelPart owner, ModelPart part, Class<T> kind) {
    return owner.classes().stream()
        .flatMap(
            type -> copy.source(type + "." + Succession.identifier(part.name()), kind).stream())
        .findFirst();
  }

  private static Surface added(ModelPart part) {
    Surface surface = EixFactory.eINSTANCE.createSurface();
    surface.setId("added-" + part.name());
    surface.setName(part.name());
    surface.setKind(Kind.VIRTUAL);
    return surface;
  }

  private void apply(Surface surface, ModelPart part) {
    surface.setNeighbour(zoneAt(part, "outside").orElse(null));
    if (part.classes().contains(OPENING)) {
      surface.setKind(Kind.VIRTUAL);
      surface.setCondition(Condition.INTERNAL);
      surface.setArea(EditedValues.read(part.number("A"), surface.getArea()));
      surface.setSlope(EditedValues.read(part.number("slope"), surface.getSlope()));
      return;
    }
    ModelPart sheet = part.part("parc");
    surface.setCondition(condition(sheet));
    surface.setArea(EditedValues.read(sheet.number("area"), surface.getArea()));
    surface.setSlope(EditedValues.read(sheet.number("slope"), surface.getSlope()));
    if (surface.getCondition() == Condition.EXTERNAL) {
      double azimuth = sheet.number("azimuth");
      surface.setAzimuth(
          EditedValues.read(azimuth - 360 * Math.floor(azimuth / 360), surface.getAzimuth()));
    } else if (surface.getCondition() == Condition.GROUND) {
      surface.setPerimeter(EditedValues.read(sheet.number("P"), surface.getPerimeter()));
      if (part.has("bedding")) {
        surface.setBedding(EditedValues.bedding(part.part("bedding"), surface.getBedding()));
      }
    }
    boolean isWindow = part.classes().contains(WINDOW);
    if (isWindow ? surface.getGlazing() == null : surface.getConstruction() == null) {
      surface.setKind(isWindow ? Kind.WINDOW : opaqueKind(surface.getSlope()));
    }
    surface.setGlazing(isWindow ? values.glazing(part, surface.getGlazing()) : null);
    surface.setBlind(isWindow ? values.blind(part.part("parb"), surface.getBlind()) : null);
    surface.setConstruction(isWindow ? null : values.construction(part, surface.getConstruction()));
  }

  private static Condition condition(ModelPart sheet) {
    if (sheet.truth("facesWeather")) {
      return Condition.EXTERNAL;
    }
    if (sheet.truth("facesGround")) {
      return Condition.GROUND;
    }
    return sheet.truth("isPartition") ? Condition.INTERNAL : Condition.ADIABATIC;
  }

  private static Kind opaqueKind(double slope) {
    if (Math.abs(slope - 90) <= STEEP) {
      return Kind.WALL;
    }
    return slope < 90 ? Kind.ROOF : Kind.FLOOR;
  }
}
