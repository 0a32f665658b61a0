package org.eix.cli.internal;

import com.google.common.base.Enums;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eix.rules.provisional.BuiltInLibraries;
import org.eix.simulation.provisional.FmuExporter;
import org.eix.transform.provisional.ZoneSignals;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "export-fmu",
    description =
        "Write a Modelica model as a unit of FMI 2.0, with its weather. Needs OpenModelica.",
    sortOptions = false,
    footer =
        "%nEach zone of a building gets the outputs ZONE_TAir, _TOperative, _heating, _cooling,"
            + " _heatingEnergy and _coolingEnergy.")
final class ExportFmuCommand implements Runnable {
  @Spec private CommandSpec command;

  @Mixin private ModelOptions model;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The .fmu file to write.")
  private Path output;

  @Option(
      names = "--inputs",
      paramLabel = "set-points|heat",
      split = ",",
      converter = ControlName.class,
      description =
          "Give each zone inputs: ZONE_THeating and ZONE_TCooling in K, or ZONE_Q_flow in W in the"
              + " place of the ideal plant.")
  private Set<ZoneSignals.Control> inputs = Set.of();

  /** Reads a value of --inputs. */
  static final class ControlName implements ITypeConverter<ZoneSignals.Control> {
    @Override
    public ZoneSignals.Control convert(String name) {
      return Enums.getIfPresent(
              ZoneSignals.Control.class, name.toUpperCase(Locale.ROOT).replace('-', '_'))
          .toJavaUtil()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "expected set-points or heat, but was '" + name + "'"));
    }
  }

  @Override
  public void run() {
    PrintWriter out = command.commandLine().getOut();
    new FmuExporter(model.source(), model.name(), BuiltInLibraries.path(List.of()))
        .write(
            output,
            read -> ZoneSignals.of(read, inputs),
            new Progress(command.commandLine().getErr()))
        .forEach(file -> out.println("Packed " + file));
    out.println("Wrote " + output);
  }
}
