package org.eix.cli.internal;

import org.eix.simulation.Engine;
import picocli.CommandLine.Option;

/** The option that chooses what simulates. */
final class EngineOption {
  @Option(
      names = "--engine",
      paramLabel = "auto|embedded|openmodelica",
      defaultValue = "auto",
      description =
          "What simulates. Default: auto, which passes on to OpenModelica what the embedded engine"
              + " does not support.")
  private Engine engine;

  Engine chosen() {
    return engine;
  }
}
