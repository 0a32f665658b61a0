package org.eix.structure;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eix.common.InputException;
import org.eix.common.Numbers;

/**
 * A section that a new member can have, in metres.
 *
 * @param width of a circle, its diameter
 * @param web the thickness of an I's or a T's web
 * @param flange the thickness of its flanges
 */
public record Profile(Kind kind, double width, double height, double web, double flange) {
  /** The shapes. */
  public enum Kind {
    RECTANGLE,
    CIRCLE,
    I,
    T
  }

  /**
   * Checks the sizes that its kind uses.
   *
   * @throws InputException if they make no such section
   */
  public Profile {
    if (!(width > 0 && (kind == Kind.CIRCLE || height > 0))) {
      throw new InputException("The section's sizes must be above 0.");
    }
    boolean hasFlanges = kind == Kind.I || kind == Kind.T;
    if (hasFlanges
        && !(web > 0 && web < width && flange > 0 && flange * (kind == Kind.I ? 2 : 1) < height)) {
      throw new InputException(
          "The web must be thinner than the width, and the flanges thinner than the height.");
    }
  }

  /** Such as "I 150x300x7x11", in millimetres. */
  public String name() {
    return switch (kind) {
      case RECTANGLE -> "R " + millimetres(width, height);
      case CIRCLE -> "D " + millimetres(width);
      case I, T -> kind + " " + millimetres(width, height, web, flange);
    };
  }

  private static String millimetres(double... sizes) {
    return DoubleStream.of(sizes)
        .mapToObj(size -> Numbers.significant(size * 1000, 5))
        .collect(Collectors.joining("x"));
  }
}
