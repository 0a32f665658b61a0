package org.eix.modelica.internal.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Text with the places where it may break, after Wadler's "A prettier printer". */
sealed interface Doc {
  Doc EMPTY = new Text("");

  /** A space, or a line break if its group does not fit. */
  Doc LINE = new Break(" ", false);

  /** Nothing, or a line break if its group does not fit. */
  Doc SOFT_LINE = new Break("", false);

  Doc NEW_LINE = new Break("", true);

  /** Characters that stay together. */
  record Text(String text) implements Doc {}

  /** A place to break. */
  record Break(String flat, boolean forced) implements Doc {}

  /** Parts in a row. */
  record Sequence(List<Doc> parts) implements Doc {}

  /** Its lines are indented by one more step. */
  record Indent(Doc content) implements Doc {}

  /** Breaks at all its own places, or at none. */
  record Group(Doc content) implements Doc {}

  static Doc text(String text) {
    return new Text(text);
  }

  static Doc when(boolean condition, String text) {
    return condition ? new Text(text) : EMPTY;
  }

  /** Prints a part that may be null. */
  static <T> Doc optional(T part, Function<T, Doc> printer) {
    return part == null ? EMPTY : printer.apply(part);
  }

  static Doc of(Doc... parts) {
    return new Sequence(List.of(parts));
  }

  static Doc indent(Doc... parts) {
    return new Indent(of(parts));
  }

  static Doc group(Doc... parts) {
    return new Group(of(parts));
  }

  static <T> Doc join(List<T> items, Function<T, Doc> printer, Doc separator) {
    var parts = new ArrayList<Doc>();
    for (T item : items) {
      if (!parts.isEmpty()) {
        parts.add(separator);
      }
      parts.add(printer.apply(item));
    }
    return new Sequence(parts);
  }

  /** Items between brackets: all on one line, or each on its own. */
  static <T> Doc list(String open, List<T> items, Function<T, Doc> printer, String close) {
    Doc content =
        items.isEmpty() ? EMPTY : indent(SOFT_LINE, join(items, printer, of(text(","), LINE)));
    return group(text(open), content, text(close));
  }

  /** Items between brackets, as many to a line as fit. */
  static <T> Doc filled(String open, List<T> items, Function<T, Doc> printer, String close) {
    return of(text(open), indent(join(items, printer, of(text(","), group(LINE)))), text(close));
  }
}
