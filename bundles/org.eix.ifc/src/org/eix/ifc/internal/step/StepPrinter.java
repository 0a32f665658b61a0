package org.eix.ifc.internal.step;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eix.ifc.StepValue;

/** Prints records as ISO 10303-21 has them, in ASCII. */
public final class StepPrinter {
  private static final Pattern FOREIGN =
      Pattern.compile("([\\x{10000}-\\x{10FFFF}]+)|[^ -~\\x{10000}-\\x{10FFFF}]+");

  private StepPrinter() {}

  public static String record(long id, String type, List<StepValue> values) {
    return "#"
        + id
        + "="
        + type.toUpperCase(Locale.ROOT)
        + value(new StepValue.Aggregate(values))
        + ";";
  }

  /** Takes only finite numbers. */
  public static String value(StepValue value) {
    if (value instanceof StepValue.Aggregate list) {
      return list.items().stream()
          .map(StepPrinter::value)
          .collect(Collectors.joining(",", "(", ")"));
    }
    if (value instanceof StepValue.Typed typed) {
      return typed.type() + "(" + value(typed.value()) + ")";
    }
    if (value instanceof StepValue.Reference reference) {
      return "#" + reference.id();
    }
    if (value instanceof StepValue.Text text) {
      return text(text.value());
    }
    if (value instanceof StepValue.Real real) {
      return Double.toString(real.value() + 0.0).replaceFirst("\\.0(?!\\d)", ".");
    }
    if (value instanceof StepValue.Whole whole) {
      return Long.toString(whole.value());
    }
    if (value instanceof StepValue.Literal literal) {
      return "." + literal.name() + ".";
    }
    if (value instanceof StepValue.Binary binary) {
      return '"' + binary.digits() + '"';
    }
    return value == StepValue.Omitted.DERIVED ? "*" : "$";
  }

  private static String text(String text) {
    return "'"
        + FOREIGN
            .matcher(text.replace("\\", "\\\\").replace("'", "''"))
            .replaceAll(
                run -> {
                  boolean wide = run.group(1) != null;
                  String digits =
                      run.group()
                          .codePoints()
                          .mapToObj(
                              letter ->
                                  HexFormat.of().withUpperCase().toHexDigits(letter, wide ? 8 : 4))
                          .collect(Collectors.joining());
                  return Matcher.quoteReplacement((wide ? "\\X4\\" : "\\X2\\") + digits + "\\X0\\");
                })
        + "'";
  }
}
