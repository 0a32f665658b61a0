package org.eix.energy.internal.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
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
 * Needs paired boundaries with their passages, and the terrain. Leaves every boundary with a
 * condition, split at the terrain. Where no space lies behind a piece, rays from beyond its
 * elements tell whether that is outdoors; only where they cannot do the file's flags decide.
 */
public final class ConditionDecider implements Step {
  /** A floor this far above the terrain, in metres, still rests on it. */
  private static final double PLINTH = 0.5;

  /** A wall that reaches less far into the ground is not split. */
  private static final double MIN_BURIED = 0.3;

  /** A hollow from which this share of the directions leads to spaces lies inside the building. */
  private static final double SURROUNDED = 0.3;

  private static final double NOTABLE = 0.1;

  @Override
  public void apply(Work work) {
    for (Space space : work.building().getSpaces()) {
      double terrain = space.getStorey().getTerrain();
      var decided = new ArrayList<Boundary>();
      var orphans = new ArrayList<Boundary>();
      for (Boundary boundary : space.getBoundaries()) {
        if (boundary.isSetCondition()) {
          decided.add(boundary);
        } else if (isInside(work, boundary, terrain)) {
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

  private static boolean isInside(Work work, Boundary boundary, double terrain) {
    Face face = boundary.getFace();
    Vector inner = Patch.of(face).innermostPoint();
    Vector beyond = inner.plus(face.normal().times(PassageFinder.end(boundary) + 0.02));
    if (work.fabric().isOutdoors(beyond, face.normal())) {
      return false;
    }
    if (work.fabric().towardsSpaces(inner.plus(face.normal().times(0.02)), face.normal())
        >= SURROUNDED) {
      return true;
    }
    boolean flaggedInside =
        boundary.isSetClaim()
            ? boundary.getClaim() == Condition.INTERNAL
            : boundary.getPart() != null
                && boundary.getPart().isSetExternal()
                && !boundary.getPart().isExternal();
    if (flaggedInside && Buildings.kindBySlope(face.slope()) == Kind.WALL) {
      return true;
    }
    if (face.area() > 1 && face.extent(Vector.Z).getMin() > terrain + PLINTH) {
      work.report(
          FindingKind.VOID_AS_OUTDOORS,
          boundary.getSpace(),
          face.area(),
          Values.area(face.area())
              + " of "
              + Buildings.label(boundary.getSpace())
              + " face a closed hollow that is no space");
    }
    return false;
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
