package org.eix.geometry.internal;

import static org.eix.ifc.UnusableEntityException.required;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eix.geometry.Face;
import org.eix.geometry.Frame;
import org.eix.geometry.Solid;
import org.eix.geometry.Vector;
import org.eix.ifc.UnusableEntityException;
import org.eix.ifc.model.IfcBooleanResult;
import org.eix.ifc.model.IfcExtrudedAreaSolid;
import org.eix.ifc.model.IfcFaceBasedSurfaceModel;
import org.eix.ifc.model.IfcMappedItem;
import org.eix.ifc.model.IfcPlacement;
import org.eix.ifc.model.IfcRepresentation;
import org.eix.ifc.model.IfcRepresentationItem;
import org.eix.ifc.model.IfcRepresentationMap;
import org.eix.ifc.model.IfcShellBasedSurfaceModel;
import org.eix.ifc.model.IfcSolidModel;
import org.eix.ifc.model.IfcTessellatedFaceSet;

/** Reads the items of a body as faces that are turned outwards. */
public final class Solids {
  private static final int MAX_FACES = 1_000_000;

  private final Placements placements;
  private final Profiles profiles;
  private final Meshes meshes;

  public Solids(Placements placements, Profiles profiles, Meshes meshes) {
    this.placements = placements;
    this.profiles = profiles;
    this.meshes = meshes;
  }

  public static boolean isSolid(IfcRepresentationItem item) {
    return item instanceof IfcSolidModel
        || item instanceof IfcTessellatedFaceSet
        || item instanceof IfcBooleanResult
        || item instanceof IfcFaceBasedSurfaceModel
        || item instanceof IfcShellBasedSurfaceModel;
  }

  public List<Face> faces(IfcRepresentation representation) {
    return faces(representation, 0);
  }

  /** The position of the extrusion that the first item is, or is cut from. */
  public Optional<Frame> firstExtrusion(IfcRepresentation representation) {
    EObject item = Iterables.getFirst(representation.getItems(), null);
    for (int depth = 0; item instanceof IfcBooleanResult cut; depth++) {
      Placements.requireShallow(cut, depth);
      item = cut.getFirstOperand();
    }
    return item instanceof IfcExtrudedAreaSolid solid
        ? Optional.of(placements.frame(solid.getPosition()))
        : Optional.empty();
  }

  private List<Face> faces(IfcRepresentation representation, int depth) {
    Placements.requireShallow(representation, depth);
    var faces = new ArrayList<Face>();
    for (IfcRepresentationItem item : representation.getItems()) {
      faces.addAll(faces(item, depth));
      if (faces.size() > MAX_FACES) {
        throw new UnusableEntityException(representation, "has over " + MAX_FACES + " faces");
      }
    }
    return faces;
  }

  private List<Face> faces(IfcRepresentationItem item, int depth) {
    if (item instanceof IfcExtrudedAreaSolid solid
        && "IfcExtrudedAreaSolid".equals(item.typeName())) {
      Face profile = profiles.face(required(solid.getSweptArea(), solid, "SweptArea"));
      Vector move =
          Placements.direction(solid.getExtrudedDirection(), Vector.Z)
              .times(placements.length(solid.getDepth(), solid, "Depth"));
      if (profile.area() * Math.abs(profile.normal().dot(move)) <= 0) {
        throw new UnusableEntityException(solid, "has no volume");
      }
      return Sweeps.prism(profile, move).stream()
          .map(placements.frame(solid.getPosition())::face)
          .toList();
    }
    if (item instanceof IfcMappedItem mapped) {
      IfcRepresentationMap map = required(mapped.getMappingSource(), mapped, "MappingSource");
      Frame frame =
          placements
              .frame(required(mapped.getMappingTarget(), mapped, "MappingTarget"))
              .frame(placements.frame((IfcPlacement) map.getMappingOrigin()));
      return faces(required(map.getMappedRepresentation(), map, "MappedRepresentation"), depth + 1)
          .stream()
          .map(frame::face)
          .toList();
    }
    return Solid.enclosedBy(meshes.faces(item)).faces();
  }
}
