package org.eix.transform;

import java.nio.file.Path;
import java.util.Optional;
import org.eix.energy.BoundarySource;
import org.eix.energy.Settings;

/**
 * What to convert, and how.
 *
 * @param output the folder to write into, which is made if need be
 * @param weather an EPW, TMY3, DWD TRY or .mos file; without one, that of the settings is taken, or
 *     a synthetic year is made
 */
public record ConversionRequest(
    Path ifc, Path output, Settings settings, BoundarySource boundaries, Optional<Path> weather) {
  /** With no settings, and boundaries chosen automatically. */
  public static ConversionRequest of(Path ifc, Path output) {
    return new ConversionRequest(
        ifc, output, Settings.none(), BoundarySource.AUTO, Optional.empty());
  }
}
