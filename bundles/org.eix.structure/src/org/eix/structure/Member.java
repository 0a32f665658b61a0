package org.eix.structure;

import java.util.List;
import org.eix.geometry.Frame;
import org.eix.geometry.Segment;
import org.eix.geometry.Vector;

/**
 * A straight beam, column or the like, in world coordinates and metres.
 *
 * @param profileType the IFC type of its profile, or {@link #FROM_SOLID}
 * @param frame its origin is the centroid at the start, X and Y are the section's, and Z is its
 *     axis
 * @param remarks what was assumed or ignored in reading it
 */
public record Member(
    Element element,
    String profileType,
    String profileName,
    Section section,
    Frame frame,
    double length,
    List<String> remarks) {
  /** The type of a section that was cut from a body which has no profile along its length. */
  public static final String FROM_SOLID = "cut from the solid";

  public Vector start() {
    return frame.origin();
  }

  public Vector end() {
    return frame.point(Vector.Z.times(length));
  }

  public Segment axis() {
    return new Segment(start(), end());
  }
}
