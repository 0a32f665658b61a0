package org.eix.modelica.compiler.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The slopes that the splines have at their points: Akima's (1970), its modification for flat
 * stretches, Fritsch and Butland's (1984) and Steffen's (1990).
 */
final class Slopes {
  /** Akima looks at so many secants on each side of a point. */
  private static final int REACH = 2;

  private Slopes() {}

  /** They are zero where there is no spline. */
  static double[] of(Smoothness smoothness, double[] x, double[] y) {
    if (!smoothness.isSpline() || x.length == 1) {
      return new double[x.length];
    }
    double[] secants = secants(x, y);
    return IntStream.range(0, x.length)
        .mapToDouble(
            point ->
                smoothness == Smoothness.AKIMA || smoothness == Smoothness.MODIFIED_AKIMA
                    ? between(secants, point, lean(secants, point, smoothness))
                    : monotone(smoothness, x, secants, point))
        .toArray();
  }

  /** Those between the points, and two more at each end that continue the trend. */
  static double[] secants(double[] x, double[] y) {
    int count = x.length - 1;
    var secants = new double[count + 2 * REACH];
    for (int i = 0; i < count; i++) {
      secants[REACH + i] = (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
    }
    if (count < 2) {
      Arrays.fill(secants, secants[REACH]);
      return secants;
    }
    int last = REACH + count - 1;
    for (int step = 1; step <= REACH; step++) {
      secants[REACH - step] = secants[REACH] + step * (secants[REACH] - secants[REACH + 1]);
      secants[last + step] = secants[last] + step * (secants[last] - secants[last - 1]);
    }
    return secants;
  }

  /** The share of the secant after a point in its slope. It leans to the side that bends less. */
  static double lean(double[] secants, int point, Smoothness kind) {
    double before = bend(secants[point], secants[point + 1], kind);
    double after = bend(secants[point + REACH], secants[point + REACH + 1], kind);
    return before + after > 0 ? before / (before + after) : 0.5;
  }

  /** A mean of the two secants that meet at a point. */
  static double between(double[] secants, int point, double lean) {
    return secants[point + 1] + lean * (secants[point + REACH] - secants[point + 1]);
  }

  private static double bend(double first, double second, Smoothness kind) {
    return Math.abs(second - first)
        + (kind == Smoothness.MODIFIED_AKIMA ? Math.abs(first + second) / 2 : 0);
  }

  private static double monotone(Smoothness kind, double[] x, double[] secants, int point) {
    double before = secants[point + 1];
    double after = secants[point + REACH];
    if (point == 0 || point == x.length - 1) {
      return point == 0 ? after : before;
    }
    if (Math.signum(before) * Math.signum(after) <= 0) {
      return 0;
    }
    double share = (x[point] - x[point - 1]) / (x[point + 1] - x[point - 1]);
    if (kind == Smoothness.FRITSCH_BUTLAND) {
      return 3 / ((2 - share) / before + (1 + share) / after);
    }
    double ofParabola = Math.abs(between(secants, point, share));
    return Math.copySign(
        Math.min(ofParabola, 2 * Math.min(Math.abs(before), Math.abs(after))), before);
  }
}
