package org.eix.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.eix.common.internal.Numbers;
import org.eix.common.internal.Words;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.model.Building;
import org.eix.energy.model.Zone;
import org.eix.transform.Conversion;
import org.eix.transform.Converter;
import org.eix.transform.internal.report.FindingGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "convert",
    description = "Write the Modelica package of a building, with a report of every assumption.")
final class ConvertCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private BuildingOptions building;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder to write into. Files that you edited are never overwritten.")
  private Path output;

  @Override
  public void run() {
    Conversion conversion = Converter.convert(building.request(output));
    Building model = conversion.building();
    for (FindingGroup group : FindingGroup.of(model)) {
      if (group.kind().severity() != FindingKind.Severity.INFO) {
        command
            .commandLine()
            .getErr()
            .println(
                group.kind().severity().label()
                    + ": "
                    + group.kind().title()
                    + " ("
                    + group.findings().size()
                    + ")");
      }
    }
    PrintWriter out = command.commandLine().getOut();
    out.println(
        "Converted "
            + Words.count(Buildings.spaces(model).size(), "space")
            + " into "
            + Words.count(model.getZones().size(), "zone")
            + " of "
            + Numbers.fixed(model.getZones().stream().mapToDouble(Zone::getFloorArea).sum(), 0)
            + " m2.");
    out.println("Package  " + conversion.packageFolder());
    out.println("Model    " + conversion.model());
    out.println("Report   " + conversion.report());
  }
}
