package org.eix.energy.internal.extract;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import org.eix.common.InputException;
import org.eix.common.Numbers;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Claims;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Values;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Finding;
import org.eix.energy.model.Origin;
import org.eix.energy.model.Space;
import org.eix.energy.model.Value;
import org.eix.geometry.Solid;
import org.eix.ifc.Property;
import org.eix.ifc.model.IfcSpace;

/**
 * Needs fitted boundaries. Leaves each space with a volume and a floor area: the file's quantity if
 * the geometry bears it out, and else the geometry's.
 */
public final class SpaceMeasurer implements Step {
  private static final double AGREEMENT = 0.01;
  private static final double CLOSURE_TOLERANCE = 0.02;
  private static final double MIN_SIZE = 1e-3;

  @Override
  public void apply(Work work) {
    for (Space space : List.copyOf(work.building().getSpaces())) {
      var surface = new Solid(space.getBoundaries().stream().map(Boundary::getFace).toList());
      boolean closed = !space.getBody().isEmpty() || surface.isClosed(CLOSURE_TOLERANCE);
      Solid solid = space.getBody().isEmpty() ? surface : new Solid(space.getBody());
      List<Property> properties = work.claims().reader().of(work.entity(space, IfcSpace.class));
      space.setVolume(
          choose(
              work,
              space,
              new Measured("volume", "m³", solid.volume(), closed),
              work.claims().numbers(properties, Claims.Topic.VOLUME)));
      space.setFloorArea(
          choose(
              work,
              space,
              new Measured("floor area", "m²", solid.footprint(), closed),
              work.claims().numbers(properties, Claims.Topic.FLOOR_AREA)));
      if (space.getBoundaries().isEmpty()
          || Math.min(space.getVolume().getAmount(), space.getFloorArea().getAmount()) < MIN_SIZE) {
        work.report(
            FindingKind.SPACE_UNUSABLE,
            space,
            surface.area(),
            Buildings.label(space) + " has no volume or no floor");
        work.building().getSpaces().remove(space);
      } else if (!closed) {
        work.report(
            FindingKind.SPACE_NOT_CLOSED,
            space,
            surface.area(),
            "The boundaries of " + Buildings.label(space) + " do not close");
      }
    }
    if (work.building().getSpaces().isEmpty()) {
      Finding last = Iterables.getLast(work.building().getFindings());
      throw InputException.in(
          work.ifc().file(),
          "no space can be converted. For example: "
              + last.getMessage()
              + " ("
              + last.getGlobalId()
              + "). Export the spaces with their bodies");
    }
  }

  private record Measured(String what, String unit, double amount, boolean reliable) {}

  private static Value choose(Work work, Space space, Measured measured, List<Value> claims) {
    Optional<Value> accepted =
        claims.stream()
            .filter(
                claim ->
                    measured.reliable()
                        ? Math.abs(claim.getAmount() - measured.amount())
                            <= AGREEMENT * measured.amount()
                        : claim.getAmount() > 0)
            .findFirst();
    if (accepted.isPresent()) {
      return accepted.get();
    }
    String result =
        "The "
            + measured.what()
            + " of "
            + Buildings.label(space)
            + " is "
            + Numbers.brief(measured.amount())
            + " "
            + measured.unit()
            + " by its geometry";
    if (claims.isEmpty()) {
      work.report(FindingKind.QUANTITY_COMPUTED, space, 0, result);
    } else {
      work.report(
          FindingKind.QUANTITY_MISMATCH,
          space,
          0,
          result
              + ", but "
              + claims.get(0).getNote()
              + " says "
              + Numbers.brief(claims.get(0).getAmount()));
    }
    return Values.of(
        measured.amount(),
        Origin.GEOMETRY,
        space.getBody().isEmpty() ? "from the boundaries" : "from the body");
  }
}
