package org.eix.energy.internal.extract;

import java.util.Comparator;
import java.util.List;
import org.eix.common.internal.Numbers;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Quantity;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Values;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Origin;
import org.eix.energy.model.Site;
import org.eix.energy.model.Space;
import org.eix.geometry.Vector;

/**
 * Needs fitted boundaries. Leaves the site's ground. Unless the settings say otherwise, the terrain
 * is level with the floor of the storey whose elevation is nearest to zero.
 */
public final class GroundLocator implements Step {
  @Override
  public void apply(Work work) {
    Site site = work.building().getSite();
    if (site.getGroundLevel() == null) {
      Space lowest =
          work.building().getSpaces().stream()
              .min(
                  Comparator.<Space>comparingDouble(
                          space -> Numbers.round(Math.abs(space.getStorey().getElevation()), 2))
                      .thenComparingDouble(GroundLocator::floorLevel))
              .orElseThrow();
      String note = "the floor of " + lowest.getStorey().getName();
      site.setGroundLevel(Values.of(Numbers.round(floorLevel(lowest), 3), Origin.DEFAULT, note));
      work.report(
          FindingKind.GROUND_ASSUMED,
          lowest.getStorey(),
          0,
          "The terrain was taken to be level with "
              + note
              + ", at "
              + Numbers.fixed(floorLevel(lowest), 2)
              + " m");
    }
    for (Quantity quantity : List.of(Quantity.GROUND_CONDUCTIVITY, Quantity.GROUND_REFLECTANCE)) {
      if (quantity.fill(site)) {
        work.report(
            FindingKind.GROUND_ASSUMED,
            site,
            0,
            "Assumed for the ground: " + quantity.describe(site));
      }
    }
  }

  private static double floorLevel(Space space) {
    return space.getBoundaries().stream()
        .mapToDouble(boundary -> boundary.getFace().extent(Vector.Z).getMin())
        .min()
        .orElse(0);
  }
}
