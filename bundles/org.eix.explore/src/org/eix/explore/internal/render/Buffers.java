package org.eix.explore.internal.render;

import java.util.Arrays;

/** What is known of each pixel, row by row. */
final class Buffers {
  /** The light of a solid's inside. */
  static final int INSIDE = 0;

  /** Whether a selected figure lies there, hidden or not. */
  static final int SELECTED = 0x100;

  static final int FIGURE_SHIFT = 9;

  final int width;
  final int height;
  final float[] depth;

  /** The light in the lowest byte, then the bit SELECTED, then the figure counted from 1. */
  final int[] code;

  Buffers(int width, int height) {
    this.width = width;
    this.height = height;
    depth = new float[width * height];
    code = new int[depth.length];
    Arrays.fill(depth, Float.POSITIVE_INFINITY);
  }
}
