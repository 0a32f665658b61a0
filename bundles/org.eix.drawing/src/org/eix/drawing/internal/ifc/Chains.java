package org.eix.drawing.internal.ifc;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eix.drawing.internal.model.Chords;
import org.eix.drawing.internal.model.Shape;
import org.eix.geometry.Vector;

/** Joins lines and arcs that follow each other. */
final class Chains {
  private Chains() {}

  /** Takes open polylines and circular arcs. Arcs of one circle become an arc, or that circle. */
  static Shape join(List<Shape> pieces) {
    if (pieces.get(0) instanceof Shape.Conic first
        && pieces.stream().allMatch(piece -> continues(piece, first))) {
      double sweep = pieces.stream().mapToDouble(piece -> ((Shape.Conic) piece).sweep()).sum();
      return first.part(first.start(), sweep > Shape.Conic.TURN - 1e-6 ? Shape.Conic.TURN : sweep);
    }
    Vector some =
        pieces.stream()
            .filter(Shape.Conic.class::isInstance)
            .map(arc -> ((Shape.Conic) arc).normal())
            .findFirst()
            .orElse(Vector.Z);
    Vector normal = some.z() < 0 ? some.times(-1) : some;
    var corners = new ArrayList<Shape.Corner>();
    for (Shape piece : pieces) {
      List<Shape.Corner> own = corners(piece, normal);
      if (!corners.isEmpty() && near(Iterables.getLast(corners).at(), own.get(0).at())) {
        corners.remove(corners.size() - 1);
      }
      corners.addAll(own);
    }
    boolean isClosed =
        corners.size() > 2 && near(corners.get(0).at(), Iterables.getLast(corners).at());
    return new Shape.Polyline(
        List.copyOf(corners.subList(0, corners.size() - (isClosed ? 1 : 0))), isClosed, normal);
  }

  static Shape reversed(Shape shape) {
    if (shape instanceof Shape.Conic conic) {
      return conic.reversed();
    }
    if (shape instanceof Shape.Spline spline) {
      return new Shape.Spline(
          spline.degree(),
          Lists.reverse(spline.controls()),
          Lists.reverse(spline.knots()).stream().map(knot -> -knot).toList(),
          Lists.reverse(spline.weights()));
    }
    var polyline = (Shape.Polyline) shape;
    List<Shape.Corner> corners = polyline.corners();
    return new Shape.Polyline(
        Lists.reverse(
            IntStream.range(0, corners.size())
                .mapToObj(
                    i ->
                        new Shape.Corner(
                            corners.get(i).at(),
                            -corners.get(Math.floorMod(i - 1, corners.size())).bulge()))
                .toList()),
        polyline.isClosed(),
        polyline.normal());
  }

  /** An arc that is not in the chain's plane is replaced by chords. */
  private static List<Shape.Corner> corners(Shape piece, Vector normal) {
    if (piece instanceof Shape.Conic arc && arc.normal().cross(normal).length() < 1e-6) {
      return List.of(
          new Shape.Corner(
              arc.at(arc.start()),
              Math.tan(arc.sweep() / 4) * Math.signum(arc.normal().dot(normal))),
          new Shape.Corner(arc.at(arc.start() + arc.sweep()), 0));
    }
    if (piece instanceof Shape.Polyline polyline
        && !polyline.isClosed()
        && polyline.normal().minus(normal).length() < 1e-6) {
      return polyline.corners();
    }
    return Shape.Polyline.through(Chords.of(piece), false).corners();
  }

  private static boolean continues(Shape piece, Shape.Conic first) {
    double tolerance = 1e-6 * first.first().length();
    return piece instanceof Shape.Conic arc
        && arc.centre().minus(first.centre()).length() < tolerance
        && Math.abs(arc.first().length() - first.first().length()) < tolerance
        && arc.normal().dot(first.normal()) > 1 - 1e-9;
  }

  private static boolean near(Vector one, Vector other) {
    return one.minus(other).length() <= 1e-9 + 1e-12 * one.length();
  }
}
