package org.eix.energy.internal.enrich;

import java.util.List;
import java.util.Objects;
import org.eix.common.InputException;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Values;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Condition;
import org.eix.energy.model.Space;

/**
 * Needs classified boundaries. Leaves out the spaces that the settings name; what faced them is
 * adiabatic.
 */
public final class SpaceExcluder implements Step {
  @Override
  public void apply(Work work) {
    for (Space space : work.building().getSpaces()) {
      if (work.setting(work.settings().excluded(), Buildings.names(space)).isPresent()) {
        space.setExcluded(true);
        List<Boundary> facing =
            space.getBoundaries().stream().map(Boundary::getPair).filter(Objects::nonNull).toList();
        facing.forEach(
            boundary -> {
              boundary.setPair(null);
              boundary.setCondition(Condition.ADIABATIC);
            });
        space.getBoundaries().clear();
        work.report(
            FindingKind.SPACE_EXCLUDED,
            space,
            Buildings.area(facing),
            Buildings.label(space)
                + " is left out by the settings; no heat passes the "
                + Values.area(Buildings.area(facing))
                + " that face it");
      }
    }
    if (Buildings.spaces(work.building()).isEmpty()) {
      throw InputException.at(
          work.settings().file(),
          work.settings().excluded().get(0).line(),
          "every space is excluded");
    }
  }
}
