package org.eix.transform;

import java.nio.file.Path;
import org.eix.energy.model.Building;

/**
 * What a conversion made.
 *
 * @param building the EIX model, with the findings
 * @param packageFolder the Modelica package
 * @param model the full name of the class to simulate
 * @param report the report for people to read
 */
public record Conversion(Building building, Path packageFolder, String model, Path report) {}
