package org.eix.geometry.internal;

import static org.eix.ifc.UnusableEntityException.required;

import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.eix.geometry.Vector;
import org.eix.ifc.UnusableEntityException;
import org.eix.ifc.model.IfcBSplineCurveWithKnots;
import org.eix.ifc.model.IfcRationalBSplineCurveWithKnots;

/** Replaces B-spline curves by chords, with de Boor's algorithm. */
final class Splines {
  private static final int CHORDS_PER_POINT = 4;
  private static final int MAX_DEGREE = 25;

  private Splines() {}

  static List<Vector> points(IfcBSplineCurveWithKnots curve, Placements placements) {
    List<Vector> controls =
        curve.getControlPointsList().stream().map(point -> placements.point(point, curve)).toList();
    List<Double> weights =
        curve instanceof IfcRationalBSplineCurveWithKnots rational
            ? rational.getWeightsData()
            : Collections.nCopies(controls.size(), 1.0);
    long degree = required(curve.getDegree(), curve, "Degree");
    List<Double> knots =
        Streams.zip(
                curve.getKnots().stream(),
                curve.getKnotMultiplicities().stream(),
                (knot, count) ->
                    Collections.nCopies((int) Math.max(0, Math.min(count, MAX_DEGREE + 1)), knot))
            .flatMap(List::stream)
            .toList();
    if (degree < 1
        || degree > MAX_DEGREE
        || degree >= controls.size()
        || knots.size() != controls.size() + degree + 1
        || weights.size() != controls.size()
        || weights.stream().anyMatch(weight -> weight <= 0)) {
      throw new UnusableEntityException(curve, "has knots or weights that do not fit its points");
    }
    int chords = CHORDS_PER_POINT * (controls.size() - 1);
    double start = knots.get((int) degree);
    return IntStream.rangeClosed(0, chords)
        .mapToObj(
            i ->
                at(
                    start + (knots.get(controls.size()) - start) * i / chords,
                    (int) degree,
                    knots,
                    controls,
                    weights))
        .toList();
  }

  private static Vector at(
      double parameter,
      int degree,
      List<Double> knots,
      List<Vector> controls,
      List<Double> weights) {
    int first =
        (int)
            IntStream.range(degree + 1, controls.size())
                .filter(i -> knots.get(i) <= parameter)
                .count();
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
