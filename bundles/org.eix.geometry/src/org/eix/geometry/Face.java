package org.eix.geometry;

import com.google.common.collect.Lists;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A flat polygon with holes. Its normal points to the side from which the outline runs
 * anticlockwise. The holes may run either way, and no ring repeats its first point.
 */
public final class Face {
  private final List<List<Vector>> rings;
  private final Vector normal;
  private final double area;

  /** Takes the outline and then the holes. */
  public Face(List<List<Vector>> rings) {
    this.rings = rings.stream().map(List::copyOf).toList();
    Vector outline = vectorArea(rings.get(0));
    normal = outline.unit();
    area =
        outline.length()
            - rings.stream().skip(1).mapToDouble(hole -> vectorArea(hole).length()).sum();
  }

  public static Face of(Vector... outline) {
    return new Face(List.of(List.of(outline)));
  }

  /** The reverse of {@link #toString}. */
  public static Face valueOf(String text) {
    return new Face(
        Stream.of(text.split(";"))
            .map(ring -> Stream.of(ring.split(",")).map(Vector::valueOf).toList())
            .toList());
  }

  /** At right angles to a ring, and as long as its area. */
  public static Vector vectorArea(List<Vector> ring) {
    Vector sum = Vector.ZERO;
    // Differences to the first point keep their digits far from the origin.
    for (int i = 2; i < ring.size(); i++) {
      sum = sum.plus(ring.get(i - 1).minus(ring.get(0)).cross(ring.get(i).minus(ring.get(0))));
    }
    return sum.times(0.5);
  }

  public List<List<Vector>> rings() {
    return rings;
  }

  public List<Vector> outline() {
    return rings.get(0);
  }

  /** Some point of its plane. */
  public Vector corner() {
    return outline().get(0);
  }

  public Vector normal() {
    return normal;
  }

  public double area() {
    return area;
  }

  /** The angle in degrees from the normal to straight up. */
  public double slope() {
    return Math.toDegrees(Math.atan2(Math.hypot(normal.x(), normal.y()), normal.z()));
  }

  /** The range that the face covers along a unit vector. */
  public DoubleSummaryStatistics extent(Vector direction) {
    return outline().stream().mapToDouble(direction::dot).summaryStatistics();
  }

  public Face reversed() {
    return new Face(rings.stream().map(Lists::reverse).toList());
  }

  public Face map(UnaryOperator<Vector> move) {
    return new Face(rings.stream().map(ring -> ring.stream().map(move).toList()).toList());
  }

  /** How far along a ray the face is hit, if it is. */
  public OptionalDouble hit(Vector start, Vector direction) {
    double distance = corner().minus(start).dot(normal) / direction.dot(normal);
    boolean hit =
        distance > 0
            && Double.isFinite(distance)
            && contains(start.plus(direction.times(distance)));
    return hit ? OptionalDouble.of(distance) : OptionalDouble.empty();
  }

  /** Whether a point of its plane lies inside it. */
  public boolean contains(Vector point) {
    int u = (normal.longestAxis() + 1) % 3;
    int v = (u + 1) % 3;
    boolean inside = false;
    for (List<Vector> ring : rings) {
      Vector a = ring.get(ring.size() - 1);
      for (Vector b : ring) {
        if (a.get(v) > point.get(v) != b.get(v) > point.get(v)) {
          inside ^=
              point.get(u) - a.get(u)
                  < (b.get(u) - a.get(u)) * (point.get(v) - a.get(v)) / (b.get(v) - a.get(v));
        }
        a = b;
      }
    }
    return inside;
  }

  /** Points separated by commas, and rings by semicolons. */
  @Override
  public String toString() {
    return rings.stream()
        .map(ring -> ring.stream().map(Vector::toString).collect(Collectors.joining(",")))
        .collect(Collectors.joining(";"));
  }
}
