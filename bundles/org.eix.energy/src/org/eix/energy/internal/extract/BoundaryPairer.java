package org.eix.energy.internal.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.common.Numbers;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Condition;
import org.eix.energy.model.Kind;
import org.eix.energy.model.Space;
import org.eix.geometry.Box;
import org.eix.geometry.BoxTree;
import org.eix.geometry.Face;
import org.eix.geometry.Frame;
import org.eix.geometry.Patch;
import org.eix.geometry.Vector;

/**
 * Needs fitted boundaries. Leaves them split so that a piece has one thing behind it. Pieces that
 * face another space are internal and paired, with the same shape and kind on both sides. Pieces
 * that face their own space or the end of a wall are adiabatic. The rest have no condition yet.
 */
public final class BoundaryPairer implements Step {
  private static final double OPPOSITE = -Math.cos(Math.toRadians(12));

  /**
   * The thickest partition, in metres, where the file links the sides or gives both one element.
   */
  private static final double MAX_DEPTH_LINKED = 2.0;

  /** Where the file calls neither side external; there may be a void over a false ceiling. */
  private static final double MAX_DEPTH = 1.5;

  /** Against the file's flag: a wider gap may be open air. */
  private static final double MAX_DEPTH_AGAINST_CLAIM = 0.6;

  private static final double MAX_OVERLAP = 0.3;

  /** The thickest wall or slab whose end is recognised between two neighbours. */
  private static final double JUNCTION = 0.7;

  /** Two faces that look at each other, perhaps across open air. */
  private record Facing(Boundary first, Boundary second, double depth, boolean apart) {}

  @Override
  public void apply(Work work) {
    List<Boundary> all = work.boundaries();
    var index = new BoxTree<>(all, boundary -> Box.of(boundary.getFace()));
    var free = new LinkedHashMap<Boundary, Patch>();
    var pieces = new HashMap<Boundary, List<Boundary>>();
    var facings = new ArrayList<Facing>();
    for (Boundary boundary : all) {
      Patch patch = Patch.of(boundary.getFace());
      opposite(index, boundary)
          .filter(free::containsKey)
          .forEach(other -> facing(work, other, free.get(other), boundary).ifPresent(facings::add));
      free.put(boundary, patch);
      pieces.put(boundary, new ArrayList<>());
    }
    facings.sort(Comparator.comparingDouble(facing -> Numbers.round(Math.abs(facing.depth()), 3)));
    facings.stream()
        .filter(facing -> !facing.apart())
        .forEach(facing -> pair(facing, free, pieces));
    Set<Set<Boundary>> apart =
        facings.stream()
            .filter(Facing::apart)
            .map(facing -> Set.of(facing.first(), facing.second()))
            .collect(Collectors.toSet());
    free.forEach(
        (boundary, rest) ->
            pieces
                .get(boundary)
                .addAll(
                    unpaired(
                        boundary,
                        rest,
                        opposite(index, boundary)
                            .filter(other -> !apart.contains(Set.of(boundary, other))))));
    for (Space space : work.building().getSpaces()) {
      Pieces.replace(
          space,
          space.getBoundaries().stream().flatMap(whole -> pieces.get(whole).stream()).toList());
    }
  }

  private static Stream<Boundary> opposite(BoxTree<Boundary> index, Boundary boundary) {
    Face face = boundary.getFace();
    double level = face.corner().dot(face.normal());
    return index.near(Box.of(face).grown(MAX_DEPTH_LINKED)).stream()
        .filter(
            other -> {
              if (other.getFace().normal().dot(face.normal()) > OPPOSITE) {
                return false;
              }
              DoubleSummaryStatistics reach = other.getFace().extent(face.normal());
              return reach.getMax() - level > -MAX_OVERLAP
                  && reach.getMin() - level < maxDepth(boundary, other);
            });
  }

  private static Optional<Facing> facing(Work work, Boundary first, Patch patch, Boundary second) {
    Patch overlap = patch.intersection(patch.shadow(List.of(second.getFace())));
    if (overlap.area() < Pieces.MIN_AREA) {
      return Optional.empty();
    }
    double depth = patch.distanceTo(second.getFace(), overlap.interiorPoint());
    double least = first.getSpace().equals(second.getSpace()) ? 0 : -MAX_OVERLAP;
    return Optional.of(depth)
        .filter(gap -> gap > least && gap < maxDepth(first, second))
        .map(
            gap ->
                new Facing(
                    first,
                    second,
                    gap,
                    gap > MAX_DEPTH_AGAINST_CLAIM
                        && isOpenAir(
                            work.fabric(),
                            overlap.innermostPoint().plus(patch.normal().times(gap / 2)),
                            patch.plane())));
  }

  /** Between two wings or two buildings, a gap is open along itself. */
  private static boolean isOpenAir(Fabric fabric, Vector middle, Frame plane) {
    return Stream.of(plane.x(), plane.y(), plane.x().times(-1))
        .anyMatch(along -> fabric.isOutdoors(middle, along));
  }

  private static double maxDepth(Boundary a, Boundary b) {
    if (names(a, b) || names(b, a) || a.getPart() != null && a.getPart().equals(b.getPart())) {
      return MAX_DEPTH_LINKED;
    }
    return claimsEnvelope(a) || claimsEnvelope(b) ? MAX_DEPTH_AGAINST_CLAIM : MAX_DEPTH;
  }

  private static boolean names(Boundary boundary, Boundary other) {
    return boundary.getCorresponding() == other.getSources().get(0).getEntity();
  }

  private static boolean claimsEnvelope(Boundary boundary) {
    return boundary.isSetClaim() && Buildings.isEnvelope(boundary.getClaim());
  }

  private static void pair(
      Facing facing, Map<Boundary, Patch> free, Map<Boundary, List<Boundary>> pieces) {
    Patch firstFree = free.get(facing.first());
    Patch secondFree = free.get(facing.second());
    Patch overlap = firstFree.intersection(secondFree);
    for (Face face : Pieces.faces(overlap)) {
      Vector normal = secondFree.normal();
      Face mirrored =
          face.map(
                  point ->
                      point.minus(
                          normal.times(point.minus(secondFree.plane().origin()).dot(normal))))
              .reversed();
      Boundary first = Pieces.of(facing.first(), face);
      Boundary second = Pieces.of(facing.second(), mirrored);
      join(first, second, facing);
      pieces.get(facing.first()).add(first);
      pieces.get(facing.second()).add(second);
    }
    free.put(facing.first(), firstFree.minus(overlap));
    free.put(facing.second(), secondFree.minus(overlap));
  }

  private static void join(Boundary first, Boundary second, Facing facing) {
    boolean sameSpace = facing.first().getSpace().equals(facing.second().getSpace());
    Boundary better = knowledge(second) > knowledge(first) ? second : first;
    Kind kind =
        better.getPart() == null && Math.abs(facing.depth()) < 0.01
            ? Kind.VIRTUAL
            : better.getKind();
    for (Boundary side : List.of(first, second)) {
      if (side.getKind() != kind || side.getPart() == null) {
        side.setPart(better.getPart());
      }
      side.setKind(kind);
      side.setDepth(Numbers.round(Math.max(0, facing.depth()), 4));
      side.setCondition(sameSpace ? Condition.ADIABATIC : Condition.INTERNAL);
    }
    if (!sameSpace) {
      first.setPair(second);
      second.setPair(first);
    }
  }

  /** Where two sides differ, an opening says most, then an element, then a virtual boundary. */
  private static int knowledge(Boundary boundary) {
    if (boundary.getPart() != null) {
      return Buildings.isOpening(boundary) ? 3 : 2;
    }
    return boundary.getKind() == Kind.VIRTUAL ? 1 : 0;
  }

  private static List<Boundary> unpaired(Boundary boundary, Patch rest, Stream<Boundary> opposite) {
    if (rest.area() < Pieces.MIN_AREA) {
      return List.of();
    }
    List<Face> behind = opposite.map(Boundary::getFace).toList();
    if (behind.isEmpty()) {
      return Pieces.of(boundary, rest);
    }
    Patch junctions = rest.intersection(rest.shadow(behind).bridged(JUNCTION));
    var pieces = new ArrayList<>(Pieces.of(boundary, junctions));
    pieces.forEach(piece -> piece.setCondition(Condition.ADIABATIC));
    pieces.addAll(Pieces.of(boundary, rest.minus(junctions)));
    return pieces;
  }
}
