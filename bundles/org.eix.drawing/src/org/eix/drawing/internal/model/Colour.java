package org.eix.drawing.internal.model;

import java.util.List;

/**
 * A colour of AutoCAD's index, or a true one.
 *
 * @param index 1 to 255, 0 for the block's colour, 256 for the layer's, or -1 for a true colour
 * @param rgb as 0xRRGGBB
 */
public record Colour(int index, int rgb) {
  public static final Colour BY_BLOCK = new Colour(0, 0);
  public static final Colour BY_LAYER = new Colour(256, 0);

  /** Black on paper, and white on a dark screen. */
  public static final Colour INK = new Colour(7, 0);

  private static final List<Integer> BASIC =
      List.of(0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF, 0, 0x808080, 0xC0C0C0);
  private static final List<Integer> GREYS = List.of(51, 91, 132, 173, 214, 255);
  private static final List<Integer> SHADES = List.of(255, 204, 153, 127, 76);

  /** From 10 to 249, the index has 24 hues in five shades, each in full and in half saturation. */
  public static Colour indexed(int index) {
    if (index < 1 || index > 255) {
      return index == 0 ? BY_BLOCK : BY_LAYER;
    }
    if (index < 10 || index >= 250) {
      return new Colour(
          index, index < 10 ? BASIC.get(index - 1) : GREYS.get(index - 250) * 0x010101);
    }
    int rgb = 0;
    for (int channel : List.of(5, 3, 1)) {
      double sector = (channel + (index / 10 - 1) / 4.0) % 6;
      double darkness = Math.max(0, Math.min(1, Math.min(sector, 4 - sector))) / (1 + index % 2);
      rgb = rgb << 8 | (int) (SHADES.get(index % 10 / 2) * (1 - darkness));
    }
    return new Colour(index, rgb);
  }

  public static Colour of(int rgb) {
    return new Colour(-1, rgb & 0xFFFFFF);
  }

  public boolean isInherited() {
    return equals(BY_BLOCK) || equals(BY_LAYER);
  }
}
