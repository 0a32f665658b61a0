package org.eix.energy.internal.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Values;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Condition;
import org.eix.energy.model.Kind;
import org.eix.energy.model.Space;
import org.eix.geometry.Face;
import org.eix.geometry.Patch;
import org.eix.geometry.Vector;

/**
 * Needs paired boundaries and the ground level. Leaves every boundary with a condition, split at
 * the terrain. Where no space lies behind a piece, the file's flags decide between the envelope and
 * a neighbour that is not modelled.
 */
public final class ConditionDecider implements Step {
  /** A floor this far above the terrain, in metres, still rests on it. */
  private static final double PLINTH = 0.5;

  /** A wall that reaches less far into the ground is not split. */
  private static final double MIN_BURIED = 0.3;

  /** How far behind a piece a room still shows that the piece is inside the building. */
  private static final double REACH = 4;

  private static final double NOTABLE = 0.1;

  @Override
  public void apply(Work work) {
    var index = new BoundaryIndex(work.boundaries());
    double terrain = work.building().getSite().getGroundLevel().getAmount();
    for (Space space : work.building().getSpaces()) {
      var decided = new ArrayList<Boundary>();
      var orphans = new ArrayList<Boundary>();
      for (Boundary boundary : space.getBoundaries()) {
        if (boundary.isSetCondition()) {
          decided.add(boundary);
        } else if (isInside(boundary, index, terrain)) {
          boundary.setCondition(Condition.ADIABATIC);
          decided.add(boundary);
          orphans.add(boundary);
        } else {
          decided.addAll(envelope(boundary, terrain));
        }
      }
      Pieces.replace(space, decided);
      report(work, space, orphans);
    }
  }

  private static boolean isInside(Boundary boundary, BoundaryIndex index, double terrain) {
    if (boundary.isSetClaim() && boundary.getClaim() != Condition.INTERNAL) {
      return false;
    }
    if (hasRoomBehind(boundary.getFace(), index)) {
      return true;
    }
    boolean externalElement = boundary.getPart() != null && boundary.getPart().isExternal();
    return boundary.isSetClaim() && !externalElement && !restsOnGround(boundary.getFace(), terrain);
  }

  /** Looks straight ahead and a little to each side, to see past the end of a wall. */
  private static boolean hasRoomBehind(Face face, BoundaryIndex index) {
    Patch patch = Patch.of(face);
    Vector start = patch.interiorPoint().plus(face.normal().times(0.01));
    List<Boundary> near = index.near(face, REACH);
    return Stream.of(Vector.ZERO, Vector.X, Vector.Y, Vector.X.times(-1), Vector.Y.times(-1))
            .map(aside -> patch.plane().direction(Vector.Z.plus(aside.times(0.5))).unit())
            .filter(
                ray ->
                    near.stream()
                        .anyMatch(other -> other.getFace().hit(start, ray).orElse(REACH) < REACH))
            .count()
        >= 2;
  }

  private static boolean restsOnGround(Face face, double terrain) {
    return Buildings.kindBySlope(face.slope()) == Kind.FLOOR
        && face.extent(Vector.Z).getMin() <= terrain + PLINTH;
  }

  private static List<Boundary> envelope(Boundary boundary, double terrain) {
    Face face = boundary.getFace();
    boolean opening = Buildings.isOpening(boundary);
    boolean onGround =
        !opening
            && (boundary.isSetClaim() && boundary.getClaim() == Condition.GROUND
                || restsOnGround(face, terrain));
    boundary.setCondition(onGround ? Condition.GROUND : Condition.EXTERNAL);
    // A window below the terrain has a light well.
    if (onGround || opening || face.extent(Vector.Z).getMin() > terrain - MIN_BURIED) {
      return List.of(boundary);
    }
    Patch whole = Patch.of(face);
    Patch buried = whole.below(terrain);
    var pieces = new ArrayList<>(Pieces.of(boundary, buried));
    pieces.forEach(piece -> piece.setCondition(Condition.GROUND));
    pieces.addAll(Pieces.of(boundary, whole.minus(buried)));
    return pieces;
  }

  private static void report(Work work, Space space, List<Boundary> orphans) {
    String name = Buildings.label(space);
    List<Boundary> missing =
        orphans.stream().filter(orphan -> Patch.of(orphan.getFace()).breadth() > PLINTH).toList();
    report(
        work,
        FindingKind.NEIGHBOUR_MISSING,
        space,
        missing::contains,
        " of " + name + " face no other space, yet lie inside the building");
    report(
        work,
        FindingKind.JUNCTION_ADIABATIC,
        space,
        b -> b.getCondition() == Condition.ADIABATIC && !missing.contains(b),
        " of " + name + " face the end of a wall or slab, or the same space");
    report(
        work,
        FindingKind.CONDITION_CHANGED,
        space,
        b ->
            b.isSetClaim()
                && Buildings.isEnvelope(b.getClaim())
                && !Buildings.isEnvelope(b.getCondition()),
        " of " + name + " are flagged external, but have a room behind them");
    report(
        work,
        FindingKind.CONDITION_CHANGED,
        space,
        b ->
            b.isSetClaim()
                && !Buildings.isEnvelope(b.getClaim())
                && Buildings.isEnvelope(b.getCondition()),
        " of " + name + " are flagged internal, but face the outside");
  }

  private static void report(
      Work work, FindingKind kind, Space space, Predicate<Boundary> concerned, String predicate) {
    double area = Buildings.area(space.getBoundaries().stream().filter(concerned).toList());
    if (area > NOTABLE) {
      work.report(kind, space, area, Values.area(area) + predicate);
    }
  }
}
