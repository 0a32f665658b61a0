package org.eix.transform;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eix.energy.model.Building;
import org.eix.energy.model.Zone;

/**
 * What a conversion made.
 *
 * @param building the EIX model, with the findings
 * @param packageFolder the Modelica package
 * @param model the full name of the class to simulate, or that of the package if it holds only
 *     records
 * @param report the report for people to read
 * @param components the name in the model of each zone that is one of IBPSBuilding's
 * @param edited the files in which this conversion has kept the user's edits
 * @param stamp tells it from a later conversion into the same folder; empty if that is not to be
 *     checked
 */
public record Conversion(
    Building building,
    Path packageFolder,
    String model,
    Path report,
    Map<Zone, String> components,
    List<String> edited,
    String stamp) {
  /** Without a stamp. */
  public Conversion(
      Building building,
      Path packageFolder,
      String model,
      Path report,
      Map<Zone, String> components,
      List<String> edited) {
    this(building, packageFolder, model, report, components, edited, "");
  }

  public boolean hasModel() {
    return model.contains(".");
  }

  /**
   * Whether its zones are of a built-in target, so that a year can be summed up and reported on.
   */
  public boolean hasKnownZones() {
    return components.keySet().containsAll(building.getZones());
  }
}
