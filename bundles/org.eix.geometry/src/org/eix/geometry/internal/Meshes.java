package org.eix.geometry.internal;

import static org.eix.ifc.UnusableEntityException.required;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.geometry.Face;
import org.eix.geometry.Vector;
import org.eix.ifc.Entity;
import org.eix.ifc.model.IfcAdvancedBrep;
import org.eix.ifc.model.IfcClosedShell;
import org.eix.ifc.model.IfcConnectedFaceSet;
import org.eix.ifc.model.IfcEdgeLoop;
import org.eix.ifc.model.IfcFace;
import org.eix.ifc.model.IfcFaceBasedSurfaceModel;
import org.eix.ifc.model.IfcFaceBound;
import org.eix.ifc.model.IfcFacetedBrepWithVoids;
import org.eix.ifc.model.IfcIndexedPolygonalFaceWithVoids;
import org.eix.ifc.model.IfcLoop;
import org.eix.ifc.model.IfcManifoldSolidBrep;
import org.eix.ifc.model.IfcPolyLoop;
import org.eix.ifc.model.IfcPolygonalFaceSet;
import org.eix.ifc.model.IfcRepresentationItem;
import org.eix.ifc.model.IfcShellBasedSurfaceModel;
import org.eix.ifc.model.IfcTessellatedFaceSet;
import org.eix.ifc.model.IfcTriangulatedFaceSet;
import org.eix.ifc.model.ListOfInteger;

/** Reads the items that list their faces: B-reps, surface models and tessellations. */
public final class Meshes {
  /** Square metres below which a face has no direction to speak of. */
  private static final double MIN_AREA = 1e-10;

  /** Metres by which a face may be warped and still count as flat. */
  private static final double FLAT = 1e-3;

  /** Cutting a curved face into triangles takes quadratic time. */
  private static final int MAX_CURVED_POINTS = 2000;

  private final Placements placements;
  private final Curves curves;

  public Meshes(Placements placements, Curves curves) {
    this.curves = curves;
    this.placements = placements;
  }

  List<Face> faces(IfcRepresentationItem item) {
    if (item instanceof IfcTessellatedFaceSet tessellation) {
      return proper(tessellation(tessellation));
    }
    return proper(
        topologicalFaces(item)
            .map(this::rings)
            .flatMap(
                rings -> item instanceof IfcAdvancedBrep ? flattened(rings) : Stream.of(rings)));
  }

  /** The faces among some lists of rings that have an area. */
  static List<Face> proper(Stream<List<List<Vector>>> polygons) {
    return polygons
        .map(rings -> rings.stream().map(Curves::asRing).toList())
        .filter(rings -> !rings.isEmpty() && Face.vectorArea(rings.get(0)).length() > MIN_AREA)
        .map(rings -> new Face(rings.stream().filter(ring -> ring.size() >= 3).toList()))
        .toList();
  }

  private static Stream<IfcFace> topologicalFaces(IfcRepresentationItem item) {
    if (item instanceof IfcFace face) {
      return Stream.of(face);
    }
    Stream<IfcConnectedFaceSet> shells;
    if (item instanceof IfcManifoldSolidBrep brep) {
      Stream<IfcClosedShell> voids =
          item instanceof IfcFacetedBrepWithVoids hollow
              ? hollow.getVoids().stream()
              : Stream.empty();
      shells = Stream.concat(Stream.of(required(brep.getOuter(), brep, "Outer")), voids);
    } else if (item instanceof IfcFaceBasedSurfaceModel model) {
      shells = model.getFbsmFaces().stream();
    } else if (item instanceof IfcShellBasedSurfaceModel model) {
      shells = model.getSbsmBoundary().stream().map(IfcConnectedFaceSet.class::cast);
    } else {
      throw Placements.unsupported(item);
    }
    return shells.flatMap(shell -> shell.getCfsFaces().stream());
  }

  /** The outline is the largest ring, as not all exporters mark it. */
  private List<List<Vector>> rings(IfcFace face) {
    return face.getBounds().stream()
        .map(this::ring)
        .sorted(Comparator.comparingDouble(ring -> -Face.vectorArea(ring).length()))
        .toList();
  }

  private List<Vector> ring(IfcFaceBound bound) {
    List<Vector> points = points(required(bound.getBound(), bound, "Bound"));
    return Boolean.FALSE.equals(bound.getOrientation()) ? Lists.reverse(points) : points;
  }

  private List<Vector> points(IfcLoop loop) {
    if (loop instanceof IfcPolyLoop polygon) {
      return polygon.getPolygon().stream().map(point -> placements.point(point, loop)).toList();
    }
    if (!(loop instanceof IfcEdgeLoop edges)) {
      throw Placements.unsupported(loop);
    }
    return edges.getEdgeList().stream()
        .flatMap(
            oriented -> {
              List<Vector> points =
                  curves.edge(required(oriented.getEdgeElement(), oriented, "EdgeElement"));
              return (Boolean.FALSE.equals(oriented.getOrientation())
                      ? Lists.reverse(points)
                      : points)
                  .stream();
            })
        .toList();
  }

  /**
   * A curved face is spanned between its edges, by cutting off the corner with the shortest
   * diagonal again and again.
   */
  private static Stream<List<List<Vector>>> flattened(List<List<Vector>> rings) {
    var ring = new ArrayList<>(rings.isEmpty() ? List.<Vector>of() : Curves.asRing(rings.get(0)));
    Vector normal = Face.vectorArea(ring).unit();
    if (ring.size() > MAX_CURVED_POINTS
        || normal.length() > 0
            && ring.stream()
                .allMatch(point -> Math.abs(point.minus(ring.get(0)).dot(normal)) < FLAT)) {
      return Stream.of(rings);
    }
    Stream.Builder<List<List<Vector>>> triangles = Stream.builder();
    IntFunction<Vector> at = index -> ring.get(Math.floorMod(index, ring.size()));
    while (ring.size() >= 3) {
      // A corner on an arc would cut a sliver off the face's end, and so is the last choice.
      int corner =
          IntStream.range(0, ring.size())
              .boxed()
              .min(
                  Comparator.comparing(
                          (Integer i) ->
                              at.apply(i)
                                      .minus(at.apply(i - 1))
                                      .unit()
                                      .dot(at.apply(i + 1).minus(at.apply(i)).unit())
                                  > 0.9)
                      .thenComparingDouble(i -> at.apply(i + 1).minus(at.apply(i - 1)).length()))
              .orElseThrow();
      triangles.add(List.of(List.of(at.apply(corner - 1), at.apply(corner), at.apply(corner + 1))));
      ring.remove(corner);
    }
    return triangles.build();
  }

  private Stream<List<List<Vector>>> tessellation(IfcTessellatedFaceSet set) {
    List<Vector> all = placements.points(set.getCoordinates(), set);
    if (set instanceof IfcTriangulatedFaceSet triangles) {
      List<Vector> points = renumbered(all, triangles.getPnIndex(), set);
      return triangles.getCoordIndex().stream()
          .map(corners -> List.of(Placements.pick(points, corners.getValues(), set)));
    }
    if (!(set instanceof IfcPolygonalFaceSet polygons)) {
      throw Placements.unsupported(set);
    }
    List<Vector> points = renumbered(all, polygons.getPnIndex(), set);
    return polygons.getFaces().stream()
        .map(
            face -> {
              List<ListOfInteger> holes =
                  face instanceof IfcIndexedPolygonalFaceWithVoids holed
                      ? holed.getInnerCoordIndices()
                      : List.of();
              return Stream.concat(
                      Stream.of(face.getCoordIndex()), holes.stream().map(ListOfInteger::getValues))
                  .map(ring -> Placements.pick(points, ring, face))
                  .toList();
            });
  }

  private static List<Vector> renumbered(List<Vector> points, List<Long> numbers, Entity owner) {
    return numbers.isEmpty() ? points : Placements.pick(points, numbers, owner);
  }
}
