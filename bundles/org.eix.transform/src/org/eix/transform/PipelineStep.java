package org.eix.transform;

import org.eix.energy.model.Building;

/** A further step of a conversion, which runs after enrichment and before the rules. */
public interface PipelineStep {
  /** Names it in the report and under a monitor. */
  String name();

  /**
   * Changes the model. It should give each value that it sets a note that says why.
   *
   * @throws org.eix.common.InputException if the building is at fault
   */
  void apply(Building building);
}
