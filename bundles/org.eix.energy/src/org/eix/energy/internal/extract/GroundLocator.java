package org.eix.energy.internal.extract;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eix.common.Numbers;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Quantity;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Values;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Origin;
import org.eix.energy.model.Site;
import org.eix.energy.model.Space;
import org.eix.energy.model.Value;
import org.eix.geometry.Vector;

/**
 * Needs fitted boundaries. Leaves the site's ground, and each storey with the terrain around its
 * building. Unless the settings say otherwise, that is level with the floor of the building's
 * storey whose elevation is nearest to zero.
 */
public final class GroundLocator implements Step {
  @Override
  public void apply(Work work) {
    Site site = work.building().getSite();
    Map<Long, List<Space>> buildings =
        Buildings.group(
            work.building().getSpaces(), space -> space.getStorey().getBuildingEntity());
    Optional<Value> given = Quantity.GROUND_LEVEL.get(site);
    buildings
        .values()
        .forEach(
            spaces -> {
              Value terrain = given.orElseGet(() -> assume(work, spaces));
              spaces.forEach(space -> space.getStorey().setTerrain(terrain.getAmount()));
              if (buildings.size() == 1) {
                site.setGroundLevel(terrain);
              }
            });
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

  private static Value assume(Work work, List<Space> spaces) {
    Space lowest =
        spaces.stream()
            .min(
                Comparator.<Space>comparingDouble(
                        space -> Numbers.round(Math.abs(space.getStorey().getElevation()), 2))
                    .thenComparingDouble(GroundLocator::floorLevel))
            .orElseThrow();
    String note = "the floor of " + lowest.getStorey().getName();
    work.report(
        FindingKind.GROUND_ASSUMED,
        lowest.getStorey(),
        0,
        "The terrain was taken to be level with "
            + note
            + ", at "
            + Numbers.fixed(floorLevel(lowest), 2)
            + " m");
    return Values.of(Numbers.round(floorLevel(lowest), 3), Origin.DEFAULT, note);
  }

  private static double floorLevel(Space space) {
    return space.getBoundaries().stream()
        .mapToDouble(boundary -> boundary.getFace().extent(Vector.Z).getMin())
        .min()
        .orElse(0);
  }
}
