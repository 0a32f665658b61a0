package org.eix.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.eix.common.internal.Numbers;
import org.eix.common.internal.Words;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.model.Building;
import org.eix.energy.model.Zone;
import org.eix.transform.Conversion;
import org.eix.transform.Converter;
import org.eix.transform.internal.report.FindingGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of the commands that convert. */
final class ConversionOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder to write into. Files that you edited are never overwritten.")
  private Path output;

  @Option(
      names = "--weather",
      paramLabel = "FILE",
      description =
          "An EPW, TMY3 CSV, DWD TRY or .mos file. Default: that of the settings, or a synthetic"
              + " year.")
  private Path weather;

  @Mixin private BuildingOptions building;

  /** Prints a line for each cause of warnings, and what was converted. */
  Conversion convert(CommandSpec command) {
    Conversion conversion =
        Converter.convert(building.request(output, Optional.ofNullable(weather)));
    Building model = conversion.building();
    for (FindingGroup group : FindingGroup.of(model)) {
      if (group.kind().severity() != FindingKind.Severity.INFO) {
        String detail =
            group.findings().size() == 1
                ? ": " + group.findings().get(0).getMessage()
                : " (" + group.findings().size() + ")";
        command
            .commandLine()
            .getErr()
            .println(group.kind().severity().label() + ": " + group.kind().title() + detail);
      }
    }
    command
        .commandLine()
        .getOut()
        .println(
            "Converted "
                + Words.count(Buildings.spaces(model).size(), "space")
                + " into "
                + Words.count(model.getZones().size(), "zone")
                + " of "
                + Numbers.fixed(model.getZones().stream().mapToDouble(Zone::getFloorArea).sum(), 0)
                + " m2.");
    return conversion;
  }

  static void printPaths(Conversion conversion, PrintWriter out) {
    out.println("Package  " + conversion.packageFolder());
    out.println("Model    " + conversion.model());
    out.println("Report   " + conversion.report());
  }
}
