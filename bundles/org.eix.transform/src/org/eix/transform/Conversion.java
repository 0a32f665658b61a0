package org.eix.transform;

import java.nio.file.Path;
import java.util.Map;
import org.eix.energy.model.Building;
import org.eix.energy.model.Zone;

/**
 * What a conversion made.
 *
 * @param building the EIX model, with the findings
 * @param packageFolder the Modelica package
 * @param model the full name of the class to simulate
 * @param report the report for people to read
 * @param components the name of each zone in the model
 */
public record Conversion(
    Building building,
    Path packageFolder,
    String model,
    Path report,
    Map<Zone, String> components) {}
