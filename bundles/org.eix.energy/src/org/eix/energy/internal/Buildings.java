package org.eix.energy.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.common.Numbers;
import org.eix.energy.FindingKind;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Building;
import org.eix.energy.model.Condition;
import org.eix.energy.model.EixFactory;
import org.eix.energy.model.Finding;
import org.eix.energy.model.Kind;
import org.eix.energy.model.Layer;
import org.eix.energy.model.Part;
import org.eix.energy.model.Source;
import org.eix.energy.model.Space;
import org.eix.energy.model.Surface;

/** Questions that several steps and the reports ask of an EIX model. */
public final class Buildings {
  /** Faces within this angle of the horizontal count as floors or ceilings, as in ISO 6946. */
  private static final double FLAT = 60;

  private static final List<String> COMPASS =
      List.of(
          "north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

  private Buildings() {}

  /** The spaces that are simulated. */
  public static List<Space> spaces(Building building) {
    return building.getSpaces().stream().filter(space -> !space.isExcluded()).toList();
  }

  /** A space's number and its long name, as far as it has them. */
  public static String label(Space space) {
    String longName = space.getLongName();
    return longName.isEmpty() || space.getName().contains(longName)
        ? space.getName()
        : space.getName() + " " + longName;
  }

  /** The names by which the settings may refer to a space, the most specific first. */
  public static List<String> names(Space space) {
    return List.of(
        space.getGlobalId(),
        label(space),
        space.getName(),
        space.getLongName(),
        space.getStorey().getName());
  }

  /** The name for the settings that stands for a space and none of some others. */
  public static String key(Space space, List<Space> among) {
    String label = label(space);
    boolean distinct =
        among.stream()
                .filter(other -> names(other).stream().anyMatch(label::equalsIgnoreCase))
                .count()
            == 1;
    return distinct ? label : space.getGlobalId();
  }

  /** Those of the elements that lie behind a boundary. */
  public static Stream<String> globalIds(Boundary boundary) {
    return Stream.ofNullable(boundary.getPart())
        .flatMap(
            part ->
                Stream.concat(
                    Stream.of(part.getGlobalId()),
                    part.getSources().stream().map(Source::getGlobalId)))
        .filter(Objects::nonNull)
        .distinct();
  }

  /** The surface that each boundary is part of, on either side. */
  public static Map<Boundary, Surface> surfaces(Building building) {
    var surfaces = new HashMap<Boundary, Surface>();
    building.getZones().stream()
        .flatMap(zone -> zone.getSurfaces().stream())
        .forEach(
            surface ->
                surface.getBoundaries().stream()
                    .flatMap(side -> Stream.of(side, side.getPair()))
                    .filter(Objects::nonNull)
                    .forEach(side -> surfaces.put(side, surface)));
    return surfaces;
  }

  public static double area(Collection<Boundary> boundaries) {
    return boundaries.stream().mapToDouble(boundary -> boundary.getFace().area()).sum();
  }

  /** The area of the elements behind some boundaries: the two sides of a partition count once. */
  public static double elementArea(Collection<Boundary> boundaries) {
    Set<Boundary> all = new HashSet<>(boundaries);
    return boundaries.stream()
        .mapToDouble(
            boundary -> boundary.getFace().area() / (all.contains(boundary.getPair()) ? 2 : 1))
        .sum();
  }

  /**
   * Whether a part's layers start at a boundary's room. Without a direction, the first is the outer
   * or upper one.
   */
  public static boolean isListedOutwards(Part part, Boundary boundary) {
    return hasDirection(part, boundary)
        ? boundary.getFace().normal().dot(part.getStacking()) > 0
        : boundary.getKind() == Kind.FLOOR;
  }

  public static boolean hasDirection(Part part, Boundary boundary) {
    return part.getStacking() != null
        && Math.abs(part.getStacking().dot(boundary.getFace().normal())) > 0.01;
  }

  public static boolean isOpening(Boundary boundary) {
    return boundary.getKind() == Kind.WINDOW || boundary.getKind() == Kind.DOOR;
  }

  public static boolean isEnvelope(Condition condition) {
    return condition == Condition.EXTERNAL || condition == Condition.GROUND;
  }

  /** Wall, floor or ceiling. */
  public static Kind kindBySlope(double slope) {
    if (slope < FLAT + 0.01) {
      return Kind.CEILING;
    }
    return slope > 180 - FLAT - 0.01 ? Kind.FLOOR : Kind.WALL;
  }

  /** The nearest of eight directions. */
  public static String compassPoint(double azimuth) {
    return COMPASS.get((int) Math.round(azimuth / 45) % COMPASS.size());
  }

  public static List<String> compassPoints() {
    return COMPASS;
  }

  /** The sum of the two surface resistances of ISO 6946, in m2.K/W. */
  public static double surfaceResistance(double slope, Condition condition) {
    double inside =
        switch (kindBySlope(slope)) {
          case CEILING -> 0.10;
          case FLOOR -> 0.17;
          default -> 0.13;
        };
    return switch (condition) {
      case EXTERNAL -> inside + 0.04;
      case GROUND -> inside;
      case INTERNAL, ADIABATIC -> 2 * 0.13;
    };
  }

  public static double resistance(Layer layer) {
    return layer.getThickness().getAmount() / layer.getMaterial().getConductivity().getAmount();
  }

  public static double resistance(List<Layer> layers) {
    return layers.stream().mapToDouble(Buildings::resistance).sum();
  }

  /** Of a surface with a construction or a glazing. */
  public static double uValue(Surface surface) {
    return surface.getGlazing() == null
        ? 1
            / (resistance(surface.getConstruction().getLayers())
                + surfaceResistance(surface.getSlope(), surface.getCondition()))
        : surface.getGlazing().getUValue().getAmount();
  }

  /** Takes null for a finding that concerns no one element. */
  public static void addFinding(
      Building building, FindingKind kind, String globalId, double area, String message) {
    Finding finding = EixFactory.eINSTANCE.createFinding();
    finding.setCode(kind.code());
    finding.setGlobalId(globalId);
    finding.setArea(Numbers.round(area, 3));
    finding.setMessage(Names.clean(message));
    building.getFindings().add(finding);
  }

  /** Groups some items by a key, keeping their order. */
  public static <T, K> Map<K, List<T>> group(Collection<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
