package org.eix.geometry.internal;

import static org.eix.ifc.UnusableEntityException.required;

import java.util.List;
import java.util.stream.Stream;
import org.eix.geometry.Face;
import org.eix.geometry.Frame;
import org.eix.geometry.Vector;
import org.eix.ifc.model.IfcConnectionSurfaceGeometry;
import org.eix.ifc.model.IfcCurveBoundedPlane;
import org.eix.ifc.model.IfcRepresentationItem;
import org.eix.ifc.model.IfcSurfaceOfLinearExtrusion;

/** Reads the three forms that a space boundary's surface has. */
public final class Surfaces {
  private final Placements placements;
  private final Curves curves;
  private final Profiles profiles;
  private final Meshes meshes;

  public Surfaces(Placements placements, Curves curves, Profiles profiles, Meshes meshes) {
    this.placements = placements;
    this.curves = curves;
    this.profiles = profiles;
    this.meshes = meshes;
  }

  public List<Face> faces(IfcConnectionSurfaceGeometry connection) {
    var surface =
        (IfcRepresentationItem)
            required(
                connection.getSurfaceOnRelatingElement(), connection, "SurfaceOnRelatingElement");
    if (surface instanceof IfcCurveBoundedPlane plane) {
      Frame frame =
          placements.frame(required(plane.getBasisSurface(), plane, "BasisSurface").getPosition());
      List<List<Vector>> rings =
          Stream.concat(
                  Stream.of(required(plane.getOuterBoundary(), plane, "OuterBoundary")),
                  plane.getInnerBoundaries().stream())
              .map(curves::points)
              .toList();
      return Meshes.proper(Stream.of(rings)).stream().map(frame::face).toList();
    }
    if (surface instanceof IfcSurfaceOfLinearExtrusion swept) {
      Vector move =
          Placements.direction(swept.getExtrudedDirection(), Vector.Z)
              .times(placements.length(swept.getDepth(), swept, "Depth"));
      List<Vector> chain = profiles.chain(required(swept.getSweptCurve(), swept, "SweptCurve"));
      return Sweeps.ribbon(chain, move).stream()
          .map(placements.frame(swept.getPosition())::face)
          .toList();
    }
    return meshes.faces(surface);
  }
}
