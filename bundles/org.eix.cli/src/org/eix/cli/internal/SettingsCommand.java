package org.eix.cli.internal;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "settings",
    description = "Print a settings file with every choice for a building filled in.")
final class SettingsCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "IFC", description = BuildingOptions.IFC)
  private Path ifc;

  @Mixin private BuildingOptions building;

  @Override
  public void run() {
    command.commandLine().getOut().print(building.template(ifc));
  }
}
