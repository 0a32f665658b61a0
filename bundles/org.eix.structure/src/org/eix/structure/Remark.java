package org.eix.structure;

/** Something about an element that was assumed, or that was left out. */
public record Remark(Kind kind, Element element, String text) {
  /** What became of the element. */
  public enum Kind {
    /** It is there, with an assumption or without some detail. */
    ASSUMED,
    /** It is not there at all. */
    LEFT_OUT
  }

  @Override
  public String toString() {
    return (kind == Kind.LEFT_OUT ? "left out: " : "assumed: ") + element + ": " + text;
  }
}
