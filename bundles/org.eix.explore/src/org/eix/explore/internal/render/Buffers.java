package org.eix.explore.internal.render;

import java.util.Arrays;

/** What is known of each pixel, row by row. */
final class Buffers {
  /** The light of a solid's inside. */
  static final int INSIDE = 0;

  final int width;
  final int height;
  final float[] depth;

  /** Counted from 1; 0 is the background. */
  final int[] figure;

  /** From 0 to 255. */
  final byte[] light;

  /** Whether a selected figure lies there, hidden or not. */
  final boolean[] selected;

  Buffers(int width, int height) {
    this.width = width;
    this.height = height;
    depth = new float[width * height];
    figure = new int[depth.length];
    light = new byte[depth.length];
    selected = new boolean[depth.length];
    Arrays.fill(depth, Float.POSITIVE_INFINITY);
  }
}
