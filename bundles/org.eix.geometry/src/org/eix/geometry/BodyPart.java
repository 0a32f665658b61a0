package org.eix.geometry;

import java.util.Optional;
import org.eix.ifc.model.IfcProfileDef;

/**
 * One solid of a body, in world coordinates.
 *
 * @param prism the extrusion that it is, or is cut from
 */
public record BodyPart(Solid solid, Optional<Prism> prism) {
  /**
   * A profile that is moved along a straight line.
   *
   * @param frame the profile lies in its XY plane; it may be scaled or mirrored
   * @param move given in that frame
   * @param isCut whether booleans change it afterwards
   */
  public record Prism(IfcProfileDef profile, Frame frame, Vector move, boolean isCut) {}
}
