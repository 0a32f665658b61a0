package org.eix.geometry;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.common.Numbers;

/** The faces around a volume, with their normals pointing out. */
public final class Solid {
  /** Turning faces one by one takes quadratic time. */
  private static final int MAX_FACES_TO_TURN = 3000;

  private static final double COPLANAR_DISTANCE = 1e-3;
  private static final double COPLANAR_COSINE = Math.cos(Math.toRadians(0.1));

  private final List<Face> faces;
  private final Supplier<Box> box;

  public Solid(List<Face> faces) {
    this.faces = List.copyOf(faces);
    box =
        Suppliers.memoize(() -> this.faces.stream().map(Box::of).reduce(Box::union).orElseThrow());
  }

  public List<Face> faces() {
    return faces;
  }

  /** Of a solid that has faces. */
  public Box box() {
    return box.get();
  }

  public Face largestFace() {
    return Collections.max(faces, Comparator.comparingDouble(Face::area));
  }

  /** What is inside it at a distance in front of a patch's plane, projected into that plane. */
  public Patch section(Patch plane, double offset) {
    return Sections.cut(this, plane, offset);
  }

  public Solid minus(Solid other) {
    return meets(other) ? Sections.difference(this, other) : this;
  }

  public Solid intersection(Solid other) {
    return meets(other) ? Sections.intersection(this, other) : new Solid(List.of());
  }

  public Solid union(Solid other) {
    return meets(other)
        ? Sections.union(this, other)
        : new Solid(Stream.concat(faces.stream(), other.faces.stream()).toList());
  }

  private boolean meets(Solid other) {
    return !faces.isEmpty()
        && !other.faces.isEmpty()
        && box().grown(COPLANAR_DISTANCE).meets(other.box());
  }

  /** The solid that some faces enclose, whichever way each of them is turned. */
  public static Solid enclosedBy(List<Face> faces) {
    var solid = new Solid(faces);
    if (solid.isClosed(1e-6) && solid.hasMatchingEdges() || faces.size() > MAX_FACES_TO_TURN) {
      return solid.outwards();
    }
    return new Solid(faces.stream().map(solid::turnedOutwards).toList());
  }

  /** Of faces that are all turned the same way. */
  public Solid outwards() {
    return volume() < 0 ? new Solid(faces.stream().map(Face::reversed).toList()) : this;
  }

  public double area() {
    return faces.stream().mapToDouble(Face::area).sum();
  }

  public double volume() {
    return faces.stream()
            .mapToDouble(f -> f.area() * f.normal().dot(f.corner().minus(faces.get(0).corner())))
            .sum()
        / 3;
  }

  /** The area of its shadow on the ground. */
  public double footprint() {
    List<Face> floors = faces.stream().filter(face -> face.normal().z() < -1e-3).toList();
    return floors.isEmpty()
        ? 0
        : Patch.empty(floors.get(0).corner(), Vector.Z).shadow(floors).area();
  }

  /** Whether the area vectors cancel, up to a share of the surface. */
  public boolean isClosed(double tolerance) {
    Vector gap =
        faces.stream()
            .map(face -> face.normal().times(face.area()))
            .reduce(Vector.ZERO, Vector::plus);
    return !faces.isEmpty() && gap.length() <= tolerance * area();
  }

  /** With the faces of each plane joined, and without those where two of its parts touch. */
  public List<Patch> sides() {
    var groups = new ArrayList<List<Face>>();
    for (Face face :
        faces.stream()
            .sorted(Comparator.comparingDouble(f -> -Numbers.round(f.area(), 4)))
            .toList()) {
      groups.stream()
          .filter(group -> isCoplanar(group.get(0), face))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(face), () -> groups.add(new ArrayList<>(List.of(face))));
    }
    var sides = new ArrayList<Patch>();
    for (List<Face> group : groups) {
      Face first = group.get(0);
      Map<Boolean, List<Face>> ways =
          group.stream()
              .collect(Collectors.partitioningBy(f -> f.normal().dot(first.normal()) > 0));
      Patch front = Patch.empty(first.corner(), first.normal()).shadow(ways.get(true));
      Patch back = Patch.empty(first.corner(), first.normal().times(-1)).shadow(ways.get(false));
      Stream.of(front.minus(back), back.minus(front))
          .filter(side -> !side.isEmpty())
          .forEach(sides::add);
    }
    return sides;
  }

  /** A face of the solid points out if a ray along its normal crosses an even number of others. */
  public Face turnedOutwards(Face face) {
    Patch patch = Patch.of(face);
    if (patch.isEmpty()) {
      return face;
    }
    // A slight tilt keeps the ray off the edges of a rectangular room.
    Vector ray = patch.plane().direction(new Vector(0.013, 0.007, 1)).unit();
    Vector start = patch.interiorPoint().plus(ray.times(COPLANAR_DISTANCE));
    long crossings =
        faces.stream()
            .map(other -> other.hit(start, ray))
            .flatMapToDouble(OptionalDouble::stream)
            .map(distance -> Numbers.round(distance, 3))
            .distinct()
            .count();
    return crossings % 2 == 0 ? face : face.reversed();
  }

  /** Whether no two outlines run along an edge in the same direction. */
  private boolean hasMatchingEdges() {
    var edges = new HashSet<List<Vector>>();
    for (Face face : faces) {
      List<Vector> outline = face.outline();
      for (int i = 0; i < outline.size(); i++) {
        if (!edges.add(List.of(outline.get(i), outline.get((i + 1) % outline.size())))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isCoplanar(Face a, Face b) {
    return Math.abs(a.normal().dot(b.normal())) > COPLANAR_COSINE
        && Math.abs(b.corner().minus(a.corner()).dot(a.normal())) < COPLANAR_DISTANCE;
  }
}
