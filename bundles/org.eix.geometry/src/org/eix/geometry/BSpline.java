package org.eix.geometry;

import com.google.common.primitives.Doubles;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rational B-spline curve.
 *
 * @param knots each as often as it counts
 */
public record BSpline(int degree, List<Vector> controls, List<Double> knots, List<Double> weights) {
  /** By de Boor's algorithm. */
  public Vector at(double parameter) {
    int found =
        Collections.binarySearch(
            knots.subList(degree + 1, controls.size()),
            parameter,
            (knot, wanted) -> knot <= wanted ? -1 : 1);
    int first = -found - 1;
    double[] weight = Doubles.toArray(weights.subList(first, first + degree + 1));
    Vector[] point =
        IntStream.rangeClosed(0, degree)
            .mapToObj(i -> controls.get(first + i).times(weight[i]))
            .toArray(Vector[]::new);
    for (int level = 1; level <= degree; level++) {
      for (int i = degree; i >= level; i--) {
        double span = knots.get(first + i + 1 + degree - level) - knots.get(first + i);
        double share = span > 0 ? (parameter - knots.get(first + i)) / span : 0;
        point[i] = point[i - 1].times(1 - share).plus(point[i].times(share));
        weight[i] = weight[i - 1] * (1 - share) + weight[i] * share;
      }
    }
    return point[degree].times(1 / weight[degree]);
  }
}
