package org.eix.workbench.tests;

import java.util.Map;
import org.eix.energy.model.Building;
import org.eix.transform.PipelineStep;
import org.eix.transform.Target;

/** A third party's step and target. */
public final class ZoneLister implements PipelineStep, Target {
  @Override
  public String name() {
    return "List the zones";
  }

  @Override
  public void apply(Building building) {
    building.setExporter("seen by the lister");
  }

  @Override
  public Map<String, String> files(Building building) {
    return Map.of(
        "lister/zones.txt", building.getZones().size() + " zones, " + building.getExporter());
  }
}
