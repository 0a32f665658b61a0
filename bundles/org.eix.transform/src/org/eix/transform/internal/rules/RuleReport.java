package org.eix.transform.internal.rules;

import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.model.Building;

/** Lets rules add to the findings. */
public final class RuleReport {
  private final Building building;

  RuleReport(Building building) {
    this.building = building;
  }

  /** Says that something of an element has no place in the target. The GlobalId may be null. */
  public void simplified(String globalId, String message) {
    Buildings.addFinding(building, FindingKind.RULES_SIMPLIFIED, globalId, 0, message);
  }
}
