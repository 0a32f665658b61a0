package org.eix.modelica.internal.print;

import com.google.common.collect.Lists;

/** Chooses the line breaks of a {@link Doc}. */
final class Layout {
  private static final int WIDTH = 100;
  private static final int STEP = 2;

  private final StringBuilder out = new StringBuilder();
  private int lineStart;

  /** A part that is still to be printed, linked to those after it. */
  private record Pending(Doc doc, int indent, boolean flat, Pending next) {
    Pending opened() {
      if (doc instanceof Doc.Sequence sequence) {
        Pending rest = next;
        for (Doc part : Lists.reverse(sequence.parts())) {
          rest = new Pending(part, indent, flat, rest);
        }
        return rest;
      }
      return doc instanceof Doc.Indent inner
          ? new Pending(inner.content(), indent + STEP, flat, next)
          : new Pending(((Doc.Group) doc).content(), indent, flat, next);
    }
  }

  private Layout() {}

  static String render(Doc doc) {
    var layout = new Layout();
    Pending pending = new Pending(doc, 0, false, null);
    while (pending != null) {
      pending = layout.print(pending);
    }
    return layout.out.toString();
  }

  private Pending print(Pending pending) {
    if (pending.doc() instanceof Doc.Text text) {
      out.append(text.text());
    } else if (pending.doc() instanceof Doc.Break place) {
      if (pending.flat() && !place.forced()) {
        out.append(place.flat());
      } else {
        newLine(pending.indent());
      }
    } else if (pending.doc() instanceof Doc.Group group && !pending.flat()) {
      var flat = new Pending(group.content(), pending.indent(), true, pending.next());
      return fits(flat) ? flat : pending.opened();
    } else {
      return pending.opened();
    }
    return pending.next();
  }

  private void newLine(int indent) {
    if (out.substring(lineStart).isBlank()) {
      out.setLength(lineStart);
    }
    out.append('\n');
    lineStart = out.length();
    out.append(" ".repeat(indent));
  }

  /** Whether all up to the next possible break fits on the line. */
  private boolean fits(Pending start) {
    int room = WIDTH - (out.length() - lineStart);
    Pending pending = start;
    while (pending != null && room >= 0) {
      if (pending.doc() instanceof Doc.Text text) {
        room -= text.text().length();
        pending = pending.next();
      } else if (pending.doc() instanceof Doc.Break place) {
        if (!pending.flat() || place.forced()) {
          return !pending.flat();
        }
        room -= place.flat().length();
        pending = pending.next();
      } else {
        pending = pending.opened();
      }
    }
    return room >= 0;
  }
}
