package org.eix.geometry;

import java.util.stream.Stream;

/** A coordinate system, given in another. Its axes may be scaled or mirrored. */
public record Frame(Vector origin, Vector x, Vector y, Vector z) {
  public static final Frame IDENTITY = new Frame(Vector.ZERO, Vector.X, Vector.Y, Vector.Z);

  /** A right-handed frame whose x axis is as near as possible to a direction. */
  public static Frame of(Vector origin, Vector axis, Vector towardsX) {
    Vector z = axis.unit();
    Vector x =
        Stream.of(towardsX.unit(), Vector.X, Vector.Y)
            .map(v -> v.across(z))
            .filter(v -> v.length() > 1e-6)
            .findFirst()
            .orElseThrow()
            .unit();
    return new Frame(origin, x, z.cross(x), z);
  }

  public Vector point(Vector local) {
    return origin.plus(direction(local));
  }

  /** The other way, for a frame of unit axes at right angles. */
  public Vector local(Vector point) {
    Vector offset = point.minus(origin);
    return new Vector(offset.dot(x), offset.dot(y), offset.dot(z));
  }

  public Vector direction(Vector local) {
    return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
  }

  /** A frame that is given in this one. */
  public Frame frame(Frame local) {
    return new Frame(
        point(local.origin), direction(local.x), direction(local.y), direction(local.z));
  }

  /** A face that is given in this frame. Its outside stays its outside, even in a mirror. */
  public Face face(Face local) {
    Face placed = local.map(this::point);
    return x.cross(y).dot(z) < 0 ? placed.reversed() : placed;
  }
}
