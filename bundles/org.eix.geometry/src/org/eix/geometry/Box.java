package org.eix.geometry;

import java.util.Collection;

/** A box with its edges along the axes. */
public record Box(Vector low, Vector high) {
  /** Around some points; there must be at least one. */
  public static Box around(Collection<Vector> points) {
    return points.stream().map(point -> new Box(point, point)).reduce(Box::union).orElseThrow();
  }

  public static Box of(Face face) {
    return around(face.outline());
  }

  public Box union(Box other) {
    return new Box(
        new Vector(
            Math.min(low.x(), other.low.x()),
            Math.min(low.y(), other.low.y()),
            Math.min(low.z(), other.low.z())),
        new Vector(
            Math.max(high.x(), other.high.x()),
            Math.max(high.y(), other.high.y()),
            Math.max(high.z(), other.high.z())));
  }

  public Box grown(double distance) {
    var margin = new Vector(distance, distance, distance);
    return new Box(low.minus(margin), high.plus(margin));
  }

  public Vector centre() {
    return low.plus(high).times(0.5);
  }

  /** From the low corner to the high one. */
  public Vector diagonal() {
    return high.minus(low);
  }

  public boolean meets(Box other) {
    return low.x() <= other.high.x()
        && other.low.x() <= high.x()
        && low.y() <= other.high.y()
        && other.low.y() <= high.y()
        && low.z() <= other.high.z()
        && other.low.z() <= high.z();
  }

  /** Whether a ray meets it within a distance. Takes the reciprocals of the ray's direction. */
  boolean meets(Vector start, Vector inverse, double reach) {
    double enter = 0;
    double leave = reach;
    for (int axis = 0; axis < 3 && enter <= leave; axis++) {
      double a = (low.get(axis) - start.get(axis)) * inverse.get(axis);
      double b = (high.get(axis) - start.get(axis)) * inverse.get(axis);
      enter = a > enter && b > enter ? Math.min(a, b) : enter;
      leave = a < leave && b < leave ? Math.max(a, b) : leave;
    }
    return enter <= leave;
  }
}
