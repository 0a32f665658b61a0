package org.eix.cli.internal;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "convert",
    description = "Write the Modelica package of a building, with a report of every assumption.")
final class ConvertCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private ConversionOptions options;

  @Override
  public void run() {
    ConversionOptions.printPaths(options.convert(command), command.commandLine().getOut());
  }
}
