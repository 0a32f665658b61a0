package org.eix.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Cuts solids with planes, and builds the set operations on solids from that. */
final class Sections {
  /**
   * Metres to either side of a face at which it is tested what lies there. This settles faces that
   * touch.
   */
  private static final double BESIDE = 4e-5;

  private static final double MIN_AREA = 1e-7;

  private record Segment(Vector from, Vector to) {}

  private Sections() {}

  /**
   * What is inside a solid at a distance in front of a patch's plane, projected into that plane.
   */
  static Patch cut(Solid solid, Patch plane, double offset) {
    Vector normal = plane.normal();
    Vector origin = plane.plane().origin().plus(normal.times(offset));
    var segments = new ArrayList<Segment>();
    solid.faces().forEach(face -> addSegments(face, origin, normal, segments));
    Patch section = plane.shadow(List.of());
    for (Face loop :
        loops(segments).stream()
            .filter(face -> face.area() > MIN_AREA)
            .sorted(Comparator.comparingDouble(face -> -face.area()))
            .toList()) {
      Patch area = plane.shadow(List.of(loop));
      section = loop.normal().dot(normal) > 0 ? section.union(area) : section.minus(area);
    }
    return section;
  }

  static Solid difference(Solid a, Solid b) {
    return join(
        trimmed(a, b, patch -> patch.minus(cut(b, patch, -BESIDE)), true),
        trimmed(b, a, patch -> exposed(within(patch, a), b), false).map(Face::reversed));
  }

  static Solid intersection(Solid a, Solid b) {
    return join(
        trimmed(a, b, patch -> patch.intersection(cut(b, patch, -BESIDE)), false),
        trimmed(b, a, patch -> within(patch, a), false));
  }

  static Solid union(Solid a, Solid b) {
    return join(
        trimmed(a, b, patch -> patch.minus(cut(b, patch, BESIDE)), true),
        trimmed(
            b, a, patch -> patch.minus(cut(a, patch, BESIDE)).minus(cut(a, patch, -BESIDE)), true));
  }

  private static Patch within(Patch patch, Solid solid) {
    Patch front = patch.intersection(cut(solid, patch, BESIDE));
    return front.isEmpty() ? front : front.intersection(cut(solid, patch, -BESIDE));
  }

  /** Leaves out where a solid of several pieces touches itself. */
  private static Patch exposed(Patch patch, Solid solid) {
    return patch.isEmpty() ? patch : patch.minus(cut(solid, patch, BESIDE));
  }

  private static Solid join(Stream<Face> first, Stream<Face> second) {
    return new Solid(Stream.concat(first, second).toList());
  }

  /** Trims the faces of a solid that come near another; the rest are all kept or all dropped. */
  private static Stream<Face> trimmed(
      Solid solid, Solid other, UnaryOperator<Patch> trim, boolean keepsFar) {
    Box reach = other.box().grown(2 * BESIDE);
    return solid.faces().stream()
        .flatMap(
            face -> {
              if (!Box.of(face).meets(reach)) {
                return keepsFar ? Stream.of(face) : Stream.empty();
              }
              Patch whole = Patch.of(face);
              Patch rest = trim.apply(whole);
              return rest.area() >= whole.area() - MIN_AREA * MIN_AREA && !rest.isEmpty()
                  ? Stream.of(face)
                  : rest.faces().stream().filter(piece -> piece.area() > MIN_AREA);
            });
  }

  /** The segments run so that the solid lies on their left. */
  private static void addSegments(Face face, Vector origin, Vector normal, List<Segment> segments) {
    var crossings = new ArrayList<Vector>();
    for (List<Vector> ring : face.rings()) {
      Vector a = ring.get(ring.size() - 1);
      double heightA = a.minus(origin).dot(normal);
      for (Vector b : ring) {
        double heightB = b.minus(origin).dot(normal);
        if (heightA < 0 != heightB < 0) {
          crossings.add(a.plus(b.minus(a).times(heightA / (heightA - heightB))));
        }
        a = b;
        heightA = heightB;
      }
    }
    Vector along = normal.cross(face.normal());
    crossings.sort(Comparator.comparingDouble(point -> point.minus(origin).dot(along)));
    for (int i = 0; i + 1 < crossings.size(); i += 2) {
      segments.add(new Segment(crossings.get(i), crossings.get(i + 1)));
    }
  }

  /**
   * Follows each segment with the one that starts nearest, which bridges the small gaps of real
   * meshes.
   */
  private static List<Face> loops(List<Segment> segments) {
    var loops = new ArrayList<Face>();
    while (!segments.isEmpty()) {
      Segment current = segments.remove(segments.size() - 1);
      var ring = new ArrayList<>(List.of(current.from()));
      while (true) {
        Vector end = current.to();
        int nearest = -1;
        double least = end.minus(ring.get(0)).length() - 1e-9;
        for (int i = 0; i < segments.size(); i++) {
          double gap = end.minus(segments.get(i).from()).length();
          if (gap < least) {
            least = gap;
            nearest = i;
          }
        }
        if (nearest < 0) {
          ring.add(end);
          break;
        }
        current = segments.remove(nearest);
        ring.addAll(least > 1e-6 ? List.of(end, current.from()) : List.of(current.from()));
      }
      if (ring.size() >= 3) {
        loops.add(new Face(List.of(ring)));
      }
    }
    return loops;
  }
}
