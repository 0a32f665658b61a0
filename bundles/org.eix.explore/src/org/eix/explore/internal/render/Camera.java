package org.eix.explore.internal.render;

import org.eix.geometry.Box;
import org.eix.geometry.Vector;

/**
 * A parallel projection.
 *
 * @param target what is in the middle of the picture
 * @param heading degrees clockwise from +Y in which it looks
 * @param pitch degrees by which it looks down
 * @param scale metres for each pixel
 */
public record Camera(Vector target, double heading, double pitch, double scale) {
  private static final double MARGIN = 1.15;

  /** From the front right and above, with nothing in sight yet. */
  public static final Camera START = new Camera(Vector.ZERO, -35, 28, 0.05);

  public Camera {
    pitch = Math.max(-90, Math.min(90, pitch));
    scale = Math.max(1e-5, Math.min(1e5, scale));
  }

  public Vector right() {
    return new Vector(Math.cos(Math.toRadians(heading)), -Math.sin(Math.toRadians(heading)), 0);
  }

  public Vector forward() {
    double tilt = Math.toRadians(pitch);
    return Vector.Z.cross(right()).times(Math.cos(tilt)).minus(Vector.Z.times(Math.sin(tilt)));
  }

  public Vector up() {
    return right().cross(forward());
  }

  /** Pixels to the right of and below the middle, and metres behind the target. */
  public Vector project(Vector point) {
    Vector offset = point.minus(target);
    return new Vector(
        offset.dot(right()) / scale, -offset.dot(up()) / scale, offset.dot(forward()));
  }

  public Camera looking(double newHeading, double newPitch) {
    return new Camera(target, newHeading % 360, newPitch, scale);
  }

  /** Turns about a point, which keeps its place in the picture. */
  public Camera orbited(Vector pivot, double byHeading, double byPitch) {
    Camera turned = looking(heading + byHeading, pitch + byPitch);
    Vector shift = project(pivot).minus(turned.project(pivot));
    return turned.panned(shift.x(), shift.y());
  }

  /** Moves the picture by some pixels. */
  public Camera panned(double x, double y) {
    return new Camera(
        target.minus(right().times(x * scale)).plus(up().times(y * scale)), heading, pitch, scale);
  }

  /** Enlarges about a pixel, which is counted from the middle. */
  public Camera zoomed(double factor, double x, double y) {
    return new Camera(panned(-x, -y).target, heading, pitch, scale / factor).panned(x, y);
  }

  public Camera fitted(Box box, int width, int height) {
    double needed =
        Math.max(span(box, right()) / Math.max(1, width), span(box, up()) / Math.max(1, height));
    return new Camera(box.centre(), heading, pitch, MARGIN * needed);
  }

  /** The length of a box along a unit vector. */
  private static double span(Box box, Vector axis) {
    Vector size = box.diagonal();
    return Math.abs(size.x() * axis.x())
        + Math.abs(size.y() * axis.y())
        + Math.abs(size.z() * axis.z());
  }
}
