package org.eix.modelica.compiler.provisional.extract;

import java.nio.file.Path;
import java.util.Optional;

/** Reads IFC files for models. It is found as a service. */
@FunctionalInterface
public interface IfcExtractor {
  /** Throws an {@link org.eix.common.InputException} if a file is at fault. */
  IfcExtract extract(Path ifc, Optional<Path> settings);
}
