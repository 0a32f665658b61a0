package org.eix.cli.internal;

import java.io.PrintWriter;
import java.io.Writer;

/** Runs the commands on an example, so that the launcher can archive the classes that they load. */
public final class WarmUp {
  private WarmUp() {}

  /** Takes an IFC file and a folder for its output. */
  public static void main(String[] arguments) {
    var silent = new PrintWriter(Writer.nullWriter());
    Main.run(silent, silent, "info", arguments[0], "--json");
    Main.run(silent, silent, "validate", arguments[0]);
    Main.run(
        silent, silent, "convert", arguments[0], "-o", arguments[1], "--boundaries", "generate");
    Main.run(silent, silent, "run", arguments[0], "-o", arguments[1]);
  }
}
