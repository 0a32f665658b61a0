package org.eix.geometry;

import java.util.List;

/** A straight piece of a line, which may have no length. */
public record Segment(Vector from, Vector to) {

  public double length() {
    return to.minus(from).length();
  }

  public Vector at(double share) {
    return from.plus(to.minus(from).times(share));
  }

  /** From 0 to 1, where it is nearest to a point. */
  public double share(Vector point) {
    Vector along = to.minus(from);
    return along.length() == 0
        ? 0
        : Math.max(0, Math.min(1, point.minus(from).dot(along) / along.dot(along)));
  }

  public Vector nearest(Vector point) {
    return at(share(point));
  }

  public double distance(Vector point) {
    return nearest(point).minus(point).length();
  }

  /** The shortest way from this one to another. */
  public Segment bridge(Segment other) {
    Vector normal = to.minus(from).unit().cross(other.to.minus(other.from).unit());
    Vector across = other.to.minus(other.from).cross(normal);
    Vector start =
        normal.length() < 1e-6
            ? from
            : nearest(at(other.from.minus(from).dot(across) / to.minus(from).dot(across)));
    Vector end = other.nearest(start);
    return new Segment(nearest(end), end);
  }

  public Box box() {
    return Box.around(List.of(from, to));
  }
}
