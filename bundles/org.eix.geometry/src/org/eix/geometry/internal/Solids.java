package org.eix.geometry.internal;

import static org.eix.ifc.UnusableEntityException.required;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eix.geometry.BodyPart;
import org.eix.geometry.Face;
import org.eix.geometry.Frame;
import org.eix.geometry.Solid;
import org.eix.geometry.Vector;
import org.eix.ifc.UnusableEntityException;
import org.eix.ifc.model.IfcAdvancedBrep;
import org.eix.ifc.model.IfcAxis1Placement;
import org.eix.ifc.model.IfcBlock;
import org.eix.ifc.model.IfcBooleanResult;
import org.eix.ifc.model.IfcCsgSolid;
import org.eix.ifc.model.IfcEntity;
import org.eix.ifc.model.IfcExtrudedAreaSolid;
import org.eix.ifc.model.IfcFaceBasedSurfaceModel;
import org.eix.ifc.model.IfcHalfSpaceSolid;
import org.eix.ifc.model.IfcMappedItem;
import org.eix.ifc.model.IfcPlane;
import org.eix.ifc.model.IfcPolygonalBoundedHalfSpace;
import org.eix.ifc.model.IfcRepresentation;
import org.eix.ifc.model.IfcRepresentationItem;
import org.eix.ifc.model.IfcRepresentationMap;
import org.eix.ifc.model.IfcRevolvedAreaSolid;
import org.eix.ifc.model.IfcSectionedSolidHorizontal;
import org.eix.ifc.model.IfcShellBasedSurfaceModel;
import org.eix.ifc.model.IfcSolidModel;
import org.eix.ifc.model.IfcSweptAreaSolid;
import org.eix.ifc.model.IfcSweptDiskSolid;
import org.eix.ifc.model.IfcTessellatedFaceSet;

/** Reads the items of a body as faces that are turned outwards. */
public final class Solids {
  private static final int MAX_FACES = 1_000_000;

  /** Each cut of a wall is one more level, so booleans may be nested deeper than anything else. */
  private static final int MAX_BOOLEAN_DEPTH = 500;

  private final Placements placements;
  private final Curves curves;
  private final Profiles profiles;
  private final Meshes meshes;

  /** Items that several products or booleans share are read once. */
  private final Map<IfcEntity, List<Face>> shared = new HashMap<>();

  public Solids(Placements placements, Curves curves, Profiles profiles, Meshes meshes) {
    this.placements = placements;
    this.curves = curves;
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

  /** Each solid item on its own, also those that are mapped. */
  public List<BodyPart> parts(IfcRepresentation representation, Frame frame) {
    // Reading it whole enforces the limits on depth and size.
    faces(representation);
    var parts = new ArrayList<BodyPart>();
    for (IfcRepresentationItem item : representation.getItems()) {
      if (item instanceof IfcMappedItem mapped) {
        parts.addAll(
            parts(
                mapped.getMappingSource().getMappedRepresentation(),
                frame.frame(placements.frame(mapped))));
      } else {
        parts.add(
            new BodyPart(
                new Solid(solid(item, 0).stream().map(frame::face).toList()),
                uncut(item)
                    .map(
                        solid ->
                            new BodyPart.Prism(
                                solid.getSweptArea(),
                                frame.frame(placements.frame(solid.getPosition())),
                                move(solid),
                                !solid.equals(item)))));
      }
    }
    return parts;
  }

  /** The position of the extrusion that the first item is, or is cut from. */
  public Optional<Frame> firstExtrusion(IfcRepresentation representation) {
    return uncut(Iterables.getFirst(representation.getItems(), null))
        .map(solid -> placements.frame(solid.getPosition()));
  }

  private static Optional<IfcExtrudedAreaSolid> uncut(EObject result) {
    EObject item = result;
    for (int depth = 0;
        item instanceof IfcBooleanResult cut && depth < MAX_BOOLEAN_DEPTH;
        depth++) {
      item = cut.getFirstOperand();
    }
    return item instanceof IfcExtrudedAreaSolid solid ? Optional.of(solid) : Optional.empty();
  }

  private Vector move(IfcExtrudedAreaSolid solid) {
    return Placements.direction(solid.getExtrudedDirection(), Vector.Z)
        .times(placements.length(solid.getDepth(), solid, "Depth"));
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
    if (item instanceof IfcMappedItem mapped) {
      IfcRepresentationMap map = required(mapped.getMappingSource(), mapped, "MappingSource");
      Frame frame = placements.frame(mapped);
      return once(
              map,
              () ->
                  faces(
                      required(map.getMappedRepresentation(), map, "MappedRepresentation"),
                      depth + 1))
          .stream()
          .map(frame::face)
          .toList();
    }
    return solid(item, 0);
  }

  private List<Face> once(IfcEntity entity, Supplier<List<Face>> reader) {
    if (!shared.containsKey(entity)) {
      shared.put(entity, reader.get());
    }
    return shared.get(entity);
  }

  private List<Face> solid(IfcRepresentationItem item, int depth) {
    if (depth > MAX_BOOLEAN_DEPTH) {
      throw new UnusableEntityException(
          item, "is part of a cycle, or of a chain of over " + MAX_BOOLEAN_DEPTH + " booleans");
    }
    if (item instanceof IfcBooleanResult result) {
      return once(result, () -> combined(result, depth).faces());
    }
    if (item instanceof IfcCsgSolid tree) {
      return solid(
          (IfcRepresentationItem)
              required(tree.getTreeRootExpression(), tree, "TreeRootExpression"),
          depth + 1);
    }
    if (item instanceof IfcSweptAreaSolid swept) {
      Frame position = placements.frame(swept.getPosition());
      return profiles.faces(required(swept.getSweptArea(), swept, "SweptArea")).stream()
          .flatMap(profile -> sweep(swept, profile).stream())
          .map(position::face)
          .toList();
    }
    if (item instanceof IfcSectionedSolidHorizontal sectioned) {
      return new Alignments(placements, curves).solid(sectioned, profiles);
    }
    if (item instanceof IfcSweptDiskSolid pipe) {
      return pipe(pipe);
    }
    if (item instanceof IfcBlock block) {
      var x = new Vector(placements.length(block.getXLength(), block, "XLength"), 0, 0);
      var y = new Vector(0, placements.length(block.getYLength(), block, "YLength"), 0);
      return Sweeps.prism(
              Face.of(Vector.ZERO, x, x.plus(y), y),
              Vector.Z.times(placements.length(block.getZLength(), block, "ZLength")))
          .stream()
          .map(placements.frame(block.getPosition())::face)
          .toList();
    }
    // The faces of an advanced B-rep share their edges, so they are all turned the same way.
    List<Face> faces = meshes.faces(item);
    return (item instanceof IfcAdvancedBrep ? new Solid(faces).outwards() : Solid.enclosedBy(faces))
        .faces();
  }

  private List<Face> sweep(IfcSweptAreaSolid swept, Face profile) {
    if (swept instanceof IfcExtrudedAreaSolid solid
        && "IfcExtrudedAreaSolid".equals(swept.typeName())) {
      Vector move = move(solid);
      if (profile.area() * Math.abs(profile.normal().dot(move)) <= 0) {
        throw new UnusableEntityException(solid, "has no volume");
      }
      return Sweeps.prism(profile, move);
    }
    if (swept instanceof IfcRevolvedAreaSolid solid
        && "IfcRevolvedAreaSolid".equals(swept.typeName())) {
      IfcAxis1Placement axis = required(solid.getAxis(), solid, "Axis");
      double angle =
          Math.max(
              -2 * Math.PI,
              Math.min(2 * Math.PI, curves.angle(required(solid.getAngle(), solid, "Angle"))));
      return Sweeps.revolution(
          profile,
          placements.point(axis.getLocation(), axis),
          Placements.direction(axis.getAxis(), Vector.Z),
          angle);
    }
    throw Placements.unsupported(swept);
  }

  /** Along the whole of its path, as exporters write it. */
  private List<Face> pipe(IfcSweptDiskSolid pipe) {
    List<Vector> path = curves.points(required(pipe.getDirectrix(), pipe, "Directrix"));
    List<List<Vector>> rings =
        Stream.concat(
                Stream.of(required(pipe.getRadius(), pipe, "Radius")),
                Stream.ofNullable(pipe.getInnerRadius()))
            .map(radius -> placements.length(radius, pipe, "Radius"))
            .map(
                radius ->
                    Curves.asRing(
                        Arcs.COARSE.sweep(
                            Arcs.ellipse(Frame.IDENTITY, radius, radius), 0, 2 * Math.PI)))
            .takeWhile(ring -> ring.size() >= 3)
            .toList();
    if (path.size() < 2
        || rings.isEmpty()
        || (long) path.size() * rings.get(0).size() > MAX_FACES) {
      throw new UnusableEntityException(pipe, "has no volume, or over " + MAX_FACES + " faces");
    }
    return Sweeps.tube(new Face(rings), path);
  }

  private Solid combined(IfcBooleanResult result, int depth) {
    var first =
        new Solid(
            solid(
                (IfcRepresentationItem) required(result.getFirstOperand(), result, "FirstOperand"),
                depth + 1));
    var operand =
        (IfcRepresentationItem) required(result.getSecondOperand(), result, "SecondOperand");
    Solid second =
        operand instanceof IfcHalfSpaceSolid half
            ? halfSpace(half, first)
            : new Solid(solid(operand, depth + 1));
    return switch (result.getOperator()) {
      case UNION -> first.union(second);
      case INTERSECTION -> first.intersection(second);
      default -> first.minus(second);
    };
  }

  /** As much of a half-space as a solid can meet. */
  private Solid halfSpace(IfcHalfSpaceSolid half, Solid target) {
    if (!(required(half.getBaseSurface(), half, "BaseSurface") instanceof IfcPlane surface)) {
      throw Placements.unsupported(half.getBaseSurface());
    }
    if (target.faces().isEmpty()) {
      return target;
    }
    Frame plane = placements.frame(surface.getPosition());
    Vector centre = target.box().centre();
    double size = target.box().diagonal().length() + 1;
    Vector inwards = plane.z().times(Boolean.FALSE.equals(half.getAgreementFlag()) ? 1 : -1);
    double height = centre.minus(plane.origin()).dot(inwards);
    var base =
        new Frame(
            centre.minus(inwards.times(height)),
            plane.x().times(size),
            plane.y().times(size),
            plane.z());
    var all =
        new Solid(
            Sweeps.prism(
                base.face(
                    Face.of(
                        new Vector(-1, -1, 0),
                        new Vector(1, -1, 0),
                        new Vector(1, 1, 0),
                        new Vector(-1, 1, 0))),
                inwards.times(size + Math.abs(height))));
    if (!(half instanceof IfcPolygonalBoundedHalfSpace bounded)) {
      return all;
    }
    Frame position = placements.frame(bounded.getPosition());
    Vector down = position.z().times(centre.minus(position.origin()).dot(position.z()) - size);
    Face outline =
        position.face(
            new Face(
                List.of(
                    curves.ring(
                        required(bounded.getPolygonalBoundary(), half, "PolygonalBoundary")))));
    return new Solid(Sweeps.prism(outline.map(down::plus), position.z().times(2 * size)))
        .intersection(all);
  }
}
