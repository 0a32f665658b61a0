package org.eix.drawing.internal.model;

/**
 * How something is drawn.
 *
 * @param weight hundredths of a millimetre; -1 for the layer's, -2 for the block's, -3 for the
 *     default
 */
public record Pen(Colour colour, String lineType, int weight) {
  public static final String BY_LAYER = "ByLayer";
  public static final String BY_BLOCK = "ByBlock";
  public static final String CONTINUOUS = "Continuous";
  public static final Pen OF_LAYER = new Pen(Colour.BY_LAYER, BY_LAYER, -1);
  public static final Pen PLAIN = new Pen(Colour.INK, CONTINUOUS, -3);

  /** With what it inherits filled in. */
  public Pen within(Pen layer, Pen block) {
    return new Pen(
        colour.isInherited() ? (colour.index() == 0 ? block : layer).colour : colour,
        isInherited() ? (BY_BLOCK.equalsIgnoreCase(lineType) ? block : layer).lineType : lineType,
        weight == -1 || weight == -2 ? (weight == -2 ? block : layer).weight : weight);
  }

  /** Whether it has no line type of its own. */
  public boolean isInherited() {
    return BY_LAYER.equalsIgnoreCase(lineType) || BY_BLOCK.equalsIgnoreCase(lineType);
  }
}
