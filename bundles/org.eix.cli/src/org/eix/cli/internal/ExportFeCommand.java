package org.eix.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.eix.common.AtomicFiles;
import org.eix.common.StepMonitor;
import org.eix.ifc.IfcModel;
import org.eix.structure.FeExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "export-fe",
    description = "Write the structure for Abaqus, CalculiX or BRIGADE/Plus.")
final class ExportFeCommand implements Runnable {
  private static final String DECK = "inp";
  private static final String SCRIPT = "abaqus-script";

  @Spec private CommandSpec command;

  @Parameters(paramLabel = "IFC", description = "The file to read.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The .inp or .py file to write.")
  private Path output;

  @Option(
      names = "--format",
      paramLabel = DECK + "|" + SCRIPT,
      description =
          "An input deck of beams and shells, or a Python script that builds the solids. Default: by the ending.")
  private String format;

  @Override
  public void run() {
    String chosen =
        Objects.requireNonNullElse(
            format, output.toString().toLowerCase(Locale.ROOT).endsWith(".py") ? SCRIPT : DECK);
    if (!DECK.equalsIgnoreCase(chosen) && !SCRIPT.equalsIgnoreCase(chosen)) {
      throw new ParameterException(
          command.commandLine(), "--format must be " + DECK + " or " + SCRIPT);
    }
    AtomicFiles.requireOther(output, file);
    IfcModel model = IfcModel.read(file);
    FeExport export =
        DECK.equalsIgnoreCase(chosen)
            ? FeExport.deck(model, StepMonitor.NONE)
            : FeExport.script(model, StepMonitor.NONE);
    export.write(output);
    PrintWriter out = command.commandLine().getOut();
    export.counts().forEach(out::println);
    out.println(export.summary());
    out.println("Wrote " + output);
    if (!export.remarks().isEmpty()) {
      command
          .commandLine()
          .getErr()
          .println(
              "warning: assumptions and omissions: "
                  + export.remarks().size()
                  + ". The end of "
                  + output
                  + " lists them");
    }
  }
}
