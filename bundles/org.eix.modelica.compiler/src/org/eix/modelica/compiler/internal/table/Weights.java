package org.eix.modelica.compiler.internal.table;

/**
 * How the value at a place, or a derivative of it, follows from the values and the slopes at two
 * points of an axis. Equal values give exactly that value between them.
 *
 * @param base the weight of the value at {@code from}
 * @param rise the weight of the rise from there to the value at {@code to}
 */
record Weights(int from, int to, double base, double rise, double fromSlope, double toSlope) {
  double blend(double[] values, double[] slopes) {
    return blend(values[from], values[to], slopes[from], slopes[to]);
  }

  double blend(double first, double second, double firstSlope, double secondSlope) {
    return base * first + rise * (second - first) + fromSlope * firstSlope + toSlope * secondSlope;
  }
}
