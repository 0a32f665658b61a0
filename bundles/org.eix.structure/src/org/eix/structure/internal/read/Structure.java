package org.eix.structure.internal.read;

import java.util.List;
import java.util.Map;
import org.eix.geometry.Vector;
import org.eix.structure.Element;
import org.eix.structure.Member;

/**
 * What is to be meshed.
 *
 * @param isAnalytical whether it is from an analysis model, whose members meet on their axes
 * @param ties pairs of points that the file connects, although they lie apart
 */
public record Structure(
    boolean isAnalytical,
    List<Member> members,
    List<Plate> plates,
    Map<Element, Material> materials,
    List<Tie> ties,
    List<Support> supports,
    List<LoadCase> cases) {
  /** A member is connected to a joint, which may be off its axis. */
  public record Tie(Element member, Vector joint) {}
}
