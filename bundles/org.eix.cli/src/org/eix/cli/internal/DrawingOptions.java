package org.eix.cli.internal;

import java.nio.file.Path;
import java.util.function.BiFunction;
import org.eix.common.AtomicFiles;
import org.eix.drawing.DrawingSettings;
import org.eix.drawing.Exchange;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands for drawings share. */
final class DrawingOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The file to write.")
  private Path output;

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "A YAML file that chooses the entity kinds and maps fonts.")
  private Path settings;

  /** Takes what writes the output under the settings. */
  void run(BiFunction<Path, DrawingSettings, Exchange> work) {
    AtomicFiles.requireOther(output, settings);
    Exchange exchange =
        work.apply(
            output, settings == null ? DrawingSettings.NONE : DrawingSettings.read(settings));
    exchange.notes().forEach(note -> command.commandLine().getErr().println("warning: " + note));
    command.commandLine().getOut().println(exchange.summary());
    command.commandLine().getOut().println("Wrote " + output);
  }
}
