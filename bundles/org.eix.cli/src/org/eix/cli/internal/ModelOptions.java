package org.eix.cli.internal;

import java.nio.file.Path;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Names a Modelica model, and where it lies. */
final class ModelOptions {
  @Parameters(paramLabel = "PATH", description = "A .mo file or a package's folder.")
  private Path source;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      required = true,
      description = "The full name of the model.")
  private String name;

  Path source() {
    return source;
  }

  String name() {
    return name;
  }
}
