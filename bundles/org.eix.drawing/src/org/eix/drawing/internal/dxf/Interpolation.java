package org.eix.drawing.internal.dxf;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eix.drawing.internal.model.Shape;
import org.eix.geometry.Vector;

/** Makes a spline for one that a file gives only by points on it. */
final class Interpolation {
  private Interpolation() {}

  /**
   * Cubic pieces whose tangents run from the point before to the point after, as Catmull and Rom's.
   */
  static Optional<Shape.Spline> through(List<Vector> points, boolean isClosed) {
    int count = points.size();
    if (count < 2) {
      return Optional.empty();
    }
    IntFunction<Vector> at =
        i -> points.get(isClosed ? Math.floorMod(i, count) : Math.max(0, Math.min(count - 1, i)));
    IntFunction<Vector> handle = i -> at.apply(i + 1).minus(at.apply(i - 1)).times(1.0 / 6);
    var controls = new ArrayList<>(List.of(points.get(0)));
    var knots = new ArrayList<>(Collections.nCopies(4, 0.0));
    for (int i = 1; i < count + (isClosed ? 1 : 0); i++) {
      Collections.addAll(
          controls,
          at.apply(i - 1).plus(handle.apply(i - 1)),
          at.apply(i).minus(handle.apply(i)),
          at.apply(i));
      knots.addAll(Collections.nCopies(3, (double) i));
    }
    knots.add(Iterables.getLast(knots));
    return Optional.of(
        new Shape.Spline(3, controls, knots, Collections.nCopies(controls.size(), 1.0)));
  }
}
