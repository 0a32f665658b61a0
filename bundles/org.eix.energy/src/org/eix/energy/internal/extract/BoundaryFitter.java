package org.eix.energy.internal.extract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eix.common.internal.Numbers;
import org.eix.energy.BoundarySource;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Values;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.EixFactory;
import org.eix.energy.model.Kind;
import org.eix.energy.model.Space;
import org.eix.geometry.Face;
import org.eix.geometry.Patch;
import org.eix.geometry.Solid;
import org.eix.geometry.Vector;

/**
 * Needs the file's boundaries. Leaves boundaries that lie on the faces of their space, point out of
 * it, and cover it exactly once.
 *
 * <p>Each side of the body is shared out among the boundaries that lie parallel to it and near it.
 * Windows and doors take their share first, so they are subtracted once whether the file lays them
 * on their wall, into a hole of it, or beside it. What no boundary claims closes the gaps.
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
    double nearness() {
      return Numbers.round(Math.abs(distance), 2);
    }
  }

  /** A side of the body, and what is left of it. */
  private static final class Side {
    private final Patch whole;
    private final List<Boundary> pieces = new ArrayList<>();
    private Patch free;

    Side(Patch whole) {
      this.whole = whole;
      this.free = whole;
    }
  }

  @Override
  public void apply(Work work) {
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
        fit(work, space, given);
      }
    }
  }

  private static void fit(Work work, Space space, List<Boundary> given) {
    List<Side> sides =
        new Solid(space.getBody().isEmpty() ? hull(given) : space.getBody())
            .sides().stream().map(Side::new).toList();
    var offers = new ArrayList<Offer>();
    for (Boundary boundary : given) {
      List<Offer> own = sides.stream().flatMap(side -> offer(boundary, side).stream()).toList();
      offers.addAll(Buildings.isOpening(boundary) ? nearestOnly(own) : own);
    }
    offers.sort(
        Comparator.<Offer>comparingInt(offer -> rank(offer.boundary()))
            .thenComparingDouble(Offer::nearness)
            .thenComparing(offer -> offer.boundary().getKind() == Kind.VIRTUAL));
    var used = new HashMap<Boundary, Double>();
    for (Offer offer : offers) {
      Side side = offer.side();
      List<Boundary> pieces = Pieces.of(offer.boundary(), side.free.intersection(offer.shadow()));
      if (!pieces.isEmpty()) {
        side.free = side.free.minus(offer.shadow());
        side.pieces.addAll(pieces);
        used.merge(offer.boundary(), Math.abs(offer.distance()), Math::max);
      }
    }
    double gaps = sides.stream().mapToDouble(side -> closeGaps(work, space, side)).sum();
    sides.forEach(BoundaryFitter::assignHosts);
    Pieces.replace(space, sides.stream().flatMap(side -> side.pieces.stream()).toList());
    reportRepairs(work, space, given, used, gaps);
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
    if (Math.abs(face.normal().dot(side.whole.normal())) < PARALLEL) {
      return Optional.empty();
    }
    Vector origin = side.whole.plane().origin();
    DoubleSummaryStatistics reach = face.extent(side.whole.normal());
    double level = origin.dot(side.whole.normal());
    if (reach.getMin() - level > MAX_OUTSIDE || reach.getMax() - level < -MAX_INSIDE) {
      return Optional.empty();
    }
    Patch shadow = side.whole.intersection(side.whole.shadow(List.of(face)));
    return shadow.area() < Pieces.MIN_AREA
        ? Optional.empty()
        : Optional.of(
            new Offer(boundary, side, shadow, side.whole.distanceTo(face, shadow.interiorPoint())));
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
  private static double closeGaps(Work work, Space space, Side side) {
    Optional<Boundary> largest =
        side.pieces.stream()
            .filter(piece -> piece.getKind() == Kind.WALL)
            .max(Comparator.comparingDouble(piece -> piece.getFace().area()));
    double area = 0;
    for (Face face : Pieces.faces(side.free)) {
      Boundary gap =
          work.init(EixFactory.eINSTANCE.createBoundary(), space.getId() + "-gap", "Gap");
      gap.getSources().addAll(EcoreUtil.copyAll(space.getSources()));
      gap.setFace(face);
      largest.ifPresent(wall -> gap.setPart(wall.getPart()));
      largest.filter(Boundary::isSetClaim).ifPresent(wall -> gap.setClaim(wall.getClaim()));
      side.pieces.add(gap);
      area += face.area();
    }
    return area;
  }

  /** An opening's host is the element that runs along most of its edge. */
  private static void assignHosts(Side side) {
    for (Boundary opening : side.pieces.stream().filter(Buildings::isOpening).toList()) {
      Patch rim = Patch.of(opening.getFace()).grown(NOTABLE);
      side.pieces.stream()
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
    if (given.isEmpty()) {
      work.report(FindingKind.BOUNDARIES_MISSING, space, gaps, name + " has no space boundaries");
    } else if (gaps > NOTABLE) {
      work.report(
          FindingKind.BOUNDARY_GAP,
          space,
          gaps,
          "No boundary covers " + Values.area(gaps) + " of " + name);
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
