package org.eix.structure;

import java.util.List;
import org.eix.geometry.Box;
import org.eix.geometry.Face;
import org.eix.geometry.Vector;

/**
 * A cross-section in the XY plane, with its properties in metres.
 *
 * @param perimeter of the outlines and the holes
 * @param ixx the second moment of area about the axis through the centroid along X
 * @param ixy the integral of x times y, measured from the centroid
 */
public record Section(
    List<Face> faces,
    double area,
    double perimeter,
    Vector centroid,
    double ixx,
    double iyy,
    double ixy) {
  /** Takes faces that do not overlap, and that enclose some area. */
  public static Section of(List<Face> faces) {
    Vector origin = faces.get(0).corner();
    var sums = new Sums();
    for (Face face : faces) {
      for (int i = 0; i < face.rings().size(); i++) {
        List<Vector> ring = face.rings().get(i).stream().map(point -> point.minus(origin)).toList();
        sums.add(ring, Math.signum(Face.vectorArea(ring).z()) * (i == 0 ? 1 : -1));
      }
    }
    double x = sums.x / sums.area;
    double y = sums.y / sums.area;
    return new Section(
        List.copyOf(faces),
        sums.area,
        sums.perimeter,
        new Vector(origin.x() + x, origin.y() + y, 0),
        sums.yy - sums.area * y * y,
        sums.xx - sums.area * x * x,
        sums.xy - sums.area * x * y);
  }

  public Box box() {
    return Box.around(faces.stream().flatMap(face -> face.outline().stream()).toList());
  }

  /** The angle from X to the nearer principal axis, anticlockwise in radians. */
  public double principalAngle() {
    boolean isSymmetric = Math.abs(ixy) < 1e-7 * (ixx + iyy);
    return isSymmetric ? 0 : Math.atan(2 * ixy / (iyy - ixx)) / 2;
  }

  /** The second moment about the axis through the centroid at an angle to X. */
  public double momentAbout(double angle) {
    return (ixx + iyy) / 2 + (ixx - iyy) / 2 * Math.cos(2 * angle) - ixy * Math.sin(2 * angle);
  }

  /** The integrals over polygons, by Green's theorem. */
  private static final class Sums {
    private double perimeter;
    private double area;
    private double x;
    private double y;
    private double xx;
    private double yy;
    private double xy;

    void add(List<Vector> ring, double sign) {
      for (int i = 0; i < ring.size(); i++) {
        Vector a = ring.get(i);
        Vector b = ring.get((i + 1) % ring.size());
        double cross = sign * a.cross(b).z();
        perimeter += b.minus(a).length();
        area += cross / 2;
        x += cross * (a.x() + b.x()) / 6;
        y += cross * (a.y() + b.y()) / 6;
        xx += cross * (a.x() * a.x() + a.x() * b.x() + b.x() * b.x()) / 12;
        yy += cross * (a.y() * a.y() + a.y() * b.y() + b.y() * b.y()) / 12;
        xy += cross * (2 * a.x() * a.y() + a.x() * b.y() + b.x() * a.y() + 2 * b.x() * b.y()) / 24;
      }
    }
  }
}
