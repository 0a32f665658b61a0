package org.eix.energy.internal.extract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.common.Numbers;
import org.eix.energy.BoundarySource;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Values;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Kind;
import org.eix.energy.model.Space;
import org.eix.geometry.Face;
import org.eix.geometry.Patch;
import org.eix.geometry.Solid;
import org.eix.geometry.Vector;
import org.eix.ifc.model.IfcRelSpaceBoundary;

/**
 * Needs the file's boundaries. Leaves boundaries that lie on the faces of their space, point out of
 * it, and cover it exactly once.
 *
 * <p>Each side of the body is shared out among the boundaries that lie parallel to it and near it.
 * Windows and doors take their share first, so they are subtracted once whether the file lays them
 * on their wall, into a hole of it, or beside it. What is missing or unsound is generated from the
 * bodies, unless only the file's boundaries are wanted.
 */
public final class BoundaryFitter implements Step {
  /** The facets of a curved wall and of its boundaries differ by up to this angle. */
  private static final double PARALLEL = Math.cos(Math.toRadians(16));

  /**
   * Metres: boundaries lie as far out as the middle of a thick wall or the slab over a false
   * ceiling.
   */
  private static final double MAX_OUTSIDE = 1.5;

  private static final double MAX_INSIDE = 0.6;
  private static final double ON_THE_FACE = 0.01;

  /** Square metres of a gap or a loss that are worth a finding. */
  private static final double NOTABLE = 0.05;

  /** A boundary as seen from a side: its shadow there, and how far behind the side it lies. */
  private record Offer(Boundary boundary, Side side, Patch shadow, double distance) {
    Offer within(Patch area) {
      return new Offer(boundary, side, shadow.intersection(area), distance);
    }

    double nearness() {
      return Numbers.round(Math.abs(distance), 2);
    }
  }

  /** Below this share of a space's surface, its boundaries are not trusted at all. */
  private static final double MIN_COVER = 0.9;

  @Override
  public void apply(Work work) {
    var generator = new BoundaryGenerator(work);
    for (Space space : List.copyOf(work.building().getSpaces())) {
      List<Boundary> given = List.copyOf(space.getBoundaries());
      if (given.isEmpty()
          && (space.getBody().isEmpty() || work.boundarySource() == BoundarySource.FILE)) {
        work.report(
            FindingKind.SPACE_UNUSABLE,
            space,
            0,
            Buildings.label(space)
                + " has no space boundaries"
                + (space.getBody().isEmpty() ? " and no body" : ""));
        work.building().getSpaces().remove(space);
      } else {
        fit(work, space, given, generator);
      }
    }
  }

  private static void fit(
      Work work, Space space, List<Boundary> given, BoundaryGenerator generator) {
    List<Patch> faces =
        new Solid(space.getBody().isEmpty() ? hull(given) : space.getBody()).sides();
    boolean generates = work.boundarySource() != BoundarySource.FILE && !space.getBody().isEmpty();
    Optional<String> flaw = generates ? flaw(work, space, given, faces) : Optional.empty();
    List<Boundary> kept = flaw.isPresent() ? List.of() : given;
    List<Side> sides = faces.stream().map(Side::new).toList();
    List<Offer> offers = offers(kept, sides);
    double openings =
        generates
            ? generator.addOpenings(
                space,
                sides,
                offers.stream()
                    .map(offer -> offer.boundary().getPart())
                    .collect(Collectors.toSet()))
            : 0;
    // A virtual boundary is believed only where no element stands in its place.
    Map<Boolean, List<Offer>> byDoubt =
        offers.stream()
            .collect(
                Collectors.partitioningBy(
                    offer -> generates && offer.boundary().getKind() == Kind.VIRTUAL));
    Map<Boundary, Double> used = place(byDoubt.get(false));
    for (Side side : generates ? sides : List.<Side>of()) {
      generator.addElements(
          space,
          side,
          area ->
              used.putAll(
                  place(
                      byDoubt.get(true).stream()
                          .filter(offer -> offer.side().equals(side))
                          .map(offer -> offer.within(area))
                          .toList())));
    }
    used.putAll(place(byDoubt.get(true)));
    double generated =
        Buildings.area(
            sides.stream()
                .flatMap(side -> side.pieces().stream())
                .filter(BoundaryGenerator::made)
                .toList());
    double gaps = sides.stream().mapToDouble(side -> closeGaps(space, side, generator)).sum();
    sides.forEach(BoundaryFitter::assignHosts);
    Pieces.replace(space, sides.stream().flatMap(side -> side.pieces().stream()).toList());
    if (flaw.isPresent() || generated > NOTABLE) {
      work.report(
          FindingKind.BOUNDARIES_GENERATED,
          space,
          generated,
          flaw.map(
                  reason ->
                      "All boundaries of "
                          + Buildings.label(space)
                          + " were generated, as "
                          + reason)
              .orElse(
                  Values.area(generated)
                      + " of "
                      + Buildings.label(space)
                      + " had no sound boundary"
                      + (openings > NOTABLE
                          ? ", among them " + Values.area(openings) + " of windows and doors"
                          : "")));
    }
    reportRepairs(work, space, kept, used, gaps);
  }

  /**
   * Why a space's boundaries are replaced as a whole. They are not where no element has a body to
   * replace them from.
   */
  private static Optional<String> flaw(
      Work work, Space space, List<Boundary> given, List<Patch> faces) {
    if (given.isEmpty()) {
      return Optional.of(
          work.boundarySource() == BoundarySource.GENERATE ? "was asked for" : "the file has none");
    }
    if (work.fabric()
        .elements()
        .near(new Solid(space.getBody()).box().grown(MAX_INSIDE))
        .isEmpty()) {
      return Optional.empty();
    }
    if (given.stream()
        .allMatch(
            boundary ->
                BoundaryReader.isFirstLevel(work.entity(boundary, IfcRelSpaceBoundary.class)))) {
      return Optional.of("the file's are of the first level");
    }
    List<Side> sides = faces.stream().map(Side::new).toList();
    place(offers(given, sides));
    double cover =
        1
            - sides.stream().mapToDouble(side -> side.free().area()).sum()
                / faces.stream().mapToDouble(Patch::area).sum();
    return cover < MIN_COVER
        ? Optional.of(
            "the file's lie on only " + Numbers.fixed(100 * cover, 0) + " % of its surface")
        : Optional.empty();
  }

  private static List<Offer> offers(List<Boundary> given, List<Side> sides) {
    var offers = new ArrayList<Offer>();
    for (Boundary boundary : given) {
      List<Offer> own = sides.stream().flatMap(side -> offer(boundary, side).stream()).toList();
      offers.addAll(Buildings.isOpening(boundary) ? nearestOnly(own) : own);
    }
    offers.sort(
        Comparator.<Offer>comparingInt(offer -> rank(offer.boundary()))
            .thenComparingDouble(Offer::nearness)
            .thenComparing(offer -> offer.boundary().getKind() == Kind.VIRTUAL));
    return offers;
  }

  /** Returns how far each boundary that was used had to be moved. */
  private static Map<Boundary, Double> place(List<Offer> offers) {
    var used = new HashMap<Boundary, Double>();
    for (Offer offer : offers) {
      if (offer.side().take(offer.shadow(), offer::boundary) > 0) {
        used.merge(offer.boundary(), Math.abs(offer.distance()), Math::max);
      }
    }
    return used;
  }

  /** Without a body, the boundaries themselves are the surface. Openings only fill its holes. */
  private static List<Face> hull(List<Boundary> given) {
    List<Face> walls = given.stream().filter(b -> rank(b) > 0).map(Boundary::getFace).toList();
    Stream<Face> inHoles =
        given.stream()
            .filter(b -> rank(b) == 0)
            .map(Boundary::getFace)
            .filter(opening -> walls.stream().noneMatch(wall -> covers(wall, opening)));
    return Solid.enclosedBy(Stream.concat(walls.stream(), inHoles).toList()).faces();
  }

  private static boolean covers(Face wall, Face opening) {
    return Math.abs(wall.normal().dot(opening.normal())) > PARALLEL
        && Math.abs(opening.corner().minus(wall.corner()).dot(wall.normal())) < MAX_INSIDE
        && Patch.of(wall).intersection(Patch.of(opening)).area() > opening.area() / 2;
  }

  /** Windows and doors come first. A curtain wall is a host like any wall. */
  private static int rank(Boundary boundary) {
    boolean facade =
        boundary.getPart() != null
            && "IfcCurtainWall".equals(boundary.getPart().getSources().get(0).getType());
    return Buildings.isOpening(boundary) && !facade ? 0 : 1;
  }

  private static Optional<Offer> offer(Boundary boundary, Side side) {
    Face face = boundary.getFace();
    if (Math.abs(face.normal().dot(side.whole().normal())) < PARALLEL) {
      return Optional.empty();
    }
    Vector origin = side.whole().plane().origin();
    DoubleSummaryStatistics reach = face.extent(side.whole().normal());
    double level = origin.dot(side.whole().normal());
    if (reach.getMin() - level > MAX_OUTSIDE || reach.getMax() - level < -MAX_INSIDE) {
      return Optional.empty();
    }
    Patch shadow = side.whole().intersection(side.whole().shadow(List.of(face)));
    return shadow.area() < Pieces.MIN_AREA
        ? Optional.empty()
        : Optional.of(
            new Offer(
                boundary, side, shadow, side.whole().distanceTo(face, shadow.interiorPoint())));
  }

  /**
   * An opening must not show again on a side behind its own, or on the far side of a narrow room.
   */
  private static List<Offer> nearestOnly(List<Offer> offers) {
    var kept = new ArrayList<Offer>();
    for (Offer offer :
        offers.stream().sorted(Comparator.comparingDouble(Offer::nearness)).toList()) {
      if (kept.stream()
          .allMatch(nearer -> nearer.shadow().intersection(offer.shadow()).area() < NOTABLE)) {
        kept.add(offer);
      }
    }
    return kept;
  }

  /** A gap is taken to be of the largest opaque element on its side. Returns the area closed. */
  private static double closeGaps(Space space, Side side, BoundaryGenerator generator) {
    Optional<Boundary> largest =
        side.pieces().stream()
            .filter(piece -> piece.getKind() == Kind.WALL)
            .max(Comparator.comparingDouble(piece -> piece.getFace().area()));
    return side.take(
        side.free(),
        () -> {
          Boundary gap = generator.unnamed(space, Kind.WALL);
          largest.ifPresent(wall -> gap.setPart(wall.getPart()));
          largest.filter(Boundary::isSetClaim).ifPresent(wall -> gap.setClaim(wall.getClaim()));
          return gap;
        });
  }

  /** An opening's host is the element that runs along most of its edge. */
  private static void assignHosts(Side side) {
    for (Boundary opening : side.pieces().stream().filter(Buildings::isOpening).toList()) {
      Patch rim = Patch.of(opening.getFace()).grown(NOTABLE);
      side.pieces().stream()
          .filter(piece -> piece.getKind() == Kind.WALL && piece.getPart() != null)
          .map(
              piece ->
                  Map.entry(piece.getPart(), rim.intersection(Patch.of(piece.getFace())).area()))
          .filter(contact -> contact.getValue() > 0)
          .max(Map.Entry.comparingByValue())
          .ifPresent(contact -> opening.setHost(contact.getKey()));
    }
  }

  /** Takes how far each boundary that was used had to be moved. */
  private static void reportRepairs(
      Work work, Space space, List<Boundary> given, Map<Boundary, Double> used, double gaps) {
    String name = Buildings.label(space);
    if (gaps > NOTABLE) {
      work.report(
          FindingKind.BOUNDARY_GAP,
          space,
          gaps,
          "No boundary and no element covers " + Values.area(gaps) + " of " + name);
    }
    for (Boundary lost : given) {
      double area = lost.getFace().area();
      if (!used.containsKey(lost) && area > NOTABLE) {
        work.report(
            FindingKind.BOUNDARY_DROPPED,
            lost,
            area,
            "A boundary of "
                + Values.area(area)
                + " between "
                + name
                + " and "
                + (lost.getPart() == null ? "no element" : lost.getPart().getName())
                + " lies under another one, or on no face of the space");
      }
    }
    List<Boundary> moved =
        given.stream().filter(boundary -> used.getOrDefault(boundary, 0.0) > ON_THE_FACE).toList();
    if (!moved.isEmpty()) {
      work.report(
          FindingKind.BOUNDARY_MOVED,
          space,
          Buildings.area(moved),
          moved.size()
              + " of the "
              + given.size()
              + " boundaries of "
              + name
              + " lay up to "
              + Numbers.fixed(Collections.max(used.values()), 2)
              + " m off its faces");
    }
  }
}
