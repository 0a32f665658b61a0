package org.eix.energy.internal.extract;

import java.util.List;
import org.eix.common.Numbers;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Values;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Kind;
import org.eix.energy.model.Space;
import org.eix.geometry.Vector;

/**
 * Needs boundaries in their final shape. Leaves each with its kind, its azimuth and an id of its
 * own.
 */
public final class BoundaryLabeller implements Step {
  @Override
  public void apply(Work work) {
    double north = work.building().getSite().getNorth().getAmount();
    Buildings.group(work.boundaries(), Boundary::getId)
        .forEach(
            (id, pieces) -> {
              for (int i = 0; pieces.size() > 1 && i < pieces.size(); i++) {
                pieces.get(i).setId(id + "." + (i + 1));
              }
            });
    for (Space space : work.building().getSpaces()) {
      List<Boundary> open =
          space.getBoundaries().stream()
              .filter(b -> b.getKind() == Kind.VIRTUAL && Buildings.isEnvelope(b.getCondition()))
              .toList();
      open.forEach(boundary -> boundary.setKind(Kind.WALL));
      if (Buildings.area(open) > 0.1) {
        work.report(
            FindingKind.OPEN_TO_OUTSIDE,
            space,
            Buildings.area(open),
            Values.area(Buildings.area(open))
                + " of "
                + Buildings.label(space)
                + " have no element towards the outside");
      }
      space.getBoundaries().forEach(boundary -> label(boundary, north));
    }
  }

  private static void label(Boundary boundary, double north) {
    Vector normal = boundary.getFace().normal();
    if (Math.hypot(normal.x(), normal.y()) > 1e-4) {
      double azimuth = Numbers.round(Math.toDegrees(Math.atan2(normal.x(), normal.y())) + north, 3);
      boundary.setAzimuth(Numbers.round((azimuth % 360 + 360) % 360, 3));
    }
    if (boundary.getKind() == Kind.WALL) {
      Kind kind = Buildings.kindBySlope(boundary.getFace().slope());
      boundary.setKind(
          kind == Kind.CEILING && Buildings.isEnvelope(boundary.getCondition()) ? Kind.ROOF : kind);
    }
  }
}
