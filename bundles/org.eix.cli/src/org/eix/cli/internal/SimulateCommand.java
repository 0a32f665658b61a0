package org.eix.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eix.common.Numbers;
import org.eix.output.provisional.provenance.RecordedSimulation;
import org.eix.rules.provisional.BuiltInLibraries;
import org.eix.simulation.SimulationRequest;
import org.eix.simulation.provisional.CsvRecorder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    description = "Simulate a Modelica model, and write results.csv.",
    sortOptions = false,
    footer = "%nNumbers that are not given come from the model's experiment annotation.")
final class SimulateCommand implements Runnable {
  private static final int MAX_PRINTED = 12;

  @Spec private CommandSpec command;

  @Mixin private ModelOptions model;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder to write into.")
  private Path output;

  @Option(names = "--stop", paramLabel = "S", description = "The time to stop at, in seconds.")
  private Double stop;

  @Option(
      names = "--interval",
      paramLabel = "S",
      description = "The time between two rows, in seconds.")
  private Double interval;

  @Option(
      names = "--tolerance",
      paramLabel = "X",
      description = "The relative error that a step may make.")
  private Double tolerance;

  @Mixin private SimulationOptions options;

  @Override
  public void run() {
    var request =
        new SimulationRequest(
            model.source(),
            model.name(),
            BuiltInLibraries.path(List.of()),
            options.engine(),
            given(stop),
            given(interval),
            given(tolerance),
            options.variables());
    Map<String, Double> last =
        RecordedSimulation.toFolder(request, output, new Progress(command.commandLine().getErr()));
    PrintWriter out = command.commandLine().getOut();
    last.entrySet().stream()
        .limit(MAX_PRINTED)
        .forEach(
            entry ->
                out.println(
                    entry.getKey()
                        + " = "
                        + (Double.isFinite(entry.getValue())
                            ? Numbers.significant(entry.getValue(), 8)
                            : "NaN")));
    out.println("Results  " + output.resolve(CsvRecorder.FILE));
    if (last.size() == 1) {
      command
          .commandLine()
          .getErr()
          .println("warning: the model has no outputs; choose what to record with --variable");
    }
  }

  private static OptionalDouble given(Double number) {
    return number == null ? OptionalDouble.empty() : OptionalDouble.of(number);
  }
}
