package org.eix.common;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes rows of CSV in which a user's text stays text. */
public final class Csv {
  private Csv() {}

  /**
   * A spreadsheet would take a text that starts with a sign for a formula, so that gets an
   * apostrophe.
   */
  public static String text(String text) {
    String safe = text.matches("(?s)[=+\\-@\\t\\r].*") ? "'" + text : text;
    return safe.matches("(?s).*[,\"\\n\\r].*") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  /** Takes cells that are numbers, or have been through {@link #text}. */
  public static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(",", "", "\n"));
  }
}
