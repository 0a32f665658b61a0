package org.eix.explore.internal.scene;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eix.transform.internal.output.StoredOutput;

/** The simulated demand for heating and cooling. */
public final class Demand {
  private Demand() {}

  /**
   * That of each space's zone in kWh/m2, by the space's GlobalId. Empty if the folder has no
   * results.
   */
  public static Map<String, Double> read(Path output) {
    var demand = new HashMap<String, Double>();
    StoredOutput.summary(output)
        .ifPresent(
            summary ->
                StoredOutput.conversion(output)
                    .ifPresent(
                        conversion ->
                            Streams.forEachPair(
                                conversion.building().getZones().stream(),
                                summary.zones().stream(),
                                (zone, year) ->
                                    zone.getSpaces()
                                        .forEach(
                                            space ->
                                                demand.put(
                                                    space.getGlobalId(),
                                                    (year.heatingKWh() + year.coolingKWh())
                                                        / Math.max(0.01, year.floorArea()))))));
    return demand;
  }
}
