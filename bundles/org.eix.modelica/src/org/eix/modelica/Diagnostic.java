package org.eix.modelica;

import java.util.Comparator;
import java.util.Locale;

/**
 * Something wrong at a place in a Modelica file.
 *
 * @param file the path as the user gave it, or the name of a built-in file
 * @param code names the rule, such as "unknown-class"
 */
public record Diagnostic(
    String file, int line, int column, Severity severity, String code, String message) {
  /** In the order of files and places. */
  public static final Comparator<Diagnostic> BY_PLACE =
      Comparator.comparing(Diagnostic::file)
          .thenComparingInt(Diagnostic::line)
          .thenComparingInt(Diagnostic::column);

  /** Only an error makes a model invalid. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  @Override
  public String toString() {
    return file
        + ":"
        + line
        + ":"
        + column
        + ": "
        + severity.name().toLowerCase(Locale.ROOT)
        + ": "
        + message;
  }
}
