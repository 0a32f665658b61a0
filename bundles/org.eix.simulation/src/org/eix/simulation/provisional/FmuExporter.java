package org.eix.simulation.provisional;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eix.common.InputException;
import org.eix.common.provisional.DeepStack;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.compiler.provisional.SourceModel;
import org.eix.modelica.compiler.provisional.SourceWitness;
import org.eix.simulation.Monitor;
import org.eix.simulation.internal.omc.Handover;
import org.eix.simulation.internal.omc.Installation;
import org.eix.simulation.internal.omc.Unit;

/**
 * Exports a model as a unit of FMI 2.0, for co-simulation. It needs OpenModelica.
 *
 * @param source a Modelica file or a package's folder
 */
public record FmuExporter(Path source, String model, LibraryPath libraries) {
  /** Of a warning that does not hold for a unit, whose inputs the master sets. */
  private static final String UNSET_INPUT = "nothing gives the input";

  /** What the unit has beyond the model, as Modelica text. */
  public record Additions(List<String> modifiers, List<String> declarations) {}

  /** Writes the file, and returns the data files that have been packed into it. */
  public List<Path> write(Path file, Function<SourceModel, Additions> additions, Monitor monitor) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".fmu") || Files.isDirectory(file)) {
      throw InputException.in(file, "a unit needs a file whose name ends in .fmu");
    }
    return DeepStack.call(
        () -> {
          Handover handover =
              Handover.read(
                  Installation.require(System.getenv()),
                  source,
                  model,
                  libraries,
                  SourceWitness.NONE);
          handover.warnings().stream()
              .filter(text -> !text.contains(UNSET_INPUT))
              .forEach(monitor::warn);
          Additions more = additions.apply(handover.source());
          return new Unit(handover, monitor::warn)
              .write(
                  file,
                  more.modifiers(),
                  more.declarations(),
                  () -> {
                    if (monitor.isCancelled()) {
                      throw new CancellationException();
                    }
                  });
        });
  }
}
