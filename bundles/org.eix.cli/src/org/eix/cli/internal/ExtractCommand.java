package org.eix.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.eix.transform.provisional.Extracts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "extract",
    description = "Write beside an IFC file what the library EIXIfc reads in other Modelica tools.")
final class ExtractCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "IFC", description = "The file to read.")
  private Path file;

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "The settings that the model names.")
  private Path settings;

  @Option(
      names = "--library",
      paramLabel = "DIR",
      description = "Also write the library EIXIfc into this folder.")
  private Path library;

  @Override
  public void run() {
    PrintWriter out = command.commandLine().getOut();
    out.println("Wrote " + Extracts.write(file, Optional.ofNullable(settings)));
    if (library != null) {
      out.println("Wrote " + Extracts.writeLibrary(library));
    }
  }
}
