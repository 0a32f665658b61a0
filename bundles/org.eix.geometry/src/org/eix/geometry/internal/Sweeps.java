package org.eix.geometry.internal;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.geometry.Box;
import org.eix.geometry.Face;
import org.eix.geometry.Frame;
import org.eix.geometry.Vector;

/** The faces that a moving profile sweeps out. */
final class Sweeps {
  private Sweeps() {}

  /** The closed surface of a prism, turned outwards. */
  static List<Face> prism(Face profile, Vector move) {
    return loft(List.of(profile, profile.map(move::plus)), move, false);
  }

  /** Turns a profile about an axis in its plane. */
  static List<Face> revolution(Face profile, Vector centre, Vector axis, double angle) {
    List<Face> stations =
        Arcs.COARSE.sweep(Frame.IDENTITY, 0, angle).stream()
            .map(
                turn ->
                    profile.map(
                        point -> {
                          Vector radius = point.minus(centre).across(axis);
                          return point
                              .plus(radius.times(turn.x() - 1))
                              .plus(axis.cross(radius).times(turn.y()));
                        }))
            .toList();
    return loft(
        stations,
        axis.cross(Box.of(profile).centre().minus(centre)).times(angle),
        Math.abs(angle) > 2 * Math.PI - 1e-6);
  }

  /** Moves a profile in the XY plane along a path, with mitred joints. */
  static List<Face> tube(Face profile, List<Vector> path) {
    var stations =
        new ArrayList<>(List.of(Frame.of(path.get(0), direction(path, 0), Vector.X).face(profile)));
    for (int i = 1; i < path.size(); i++) {
      Vector along = direction(path, i - 1);
      Vector joint = path.get(i);
      Vector mitre = along.plus(direction(path, i));
      stations.add(
          stations
              .get(i - 1)
              .map(
                  point ->
                      point.plus(
                          along.times(
                              joint.minus(point).dot(mitre) / Math.max(0.1, along.dot(mitre))))));
    }
    return loft(stations, direction(path, 0), false);
  }

  /** Of a link of a chain; beyond its ends, of the nearest one. */
  static Vector direction(List<Vector> chain, int link) {
    int from = Math.max(0, Math.min(link, chain.size() - 2));
    return chain.get(from + 1).minus(chain.get(from)).unit();
  }

  /** One face for each link of a chain. */
  static List<Face> ribbon(List<Vector> chain, Vector move) {
    return Meshes.proper(
        IntStream.range(1, chain.size())
            .mapToObj(
                i ->
                    List.of(
                        List.of(
                            chain.get(i - 1),
                            chain.get(i),
                            chain.get(i).plus(move),
                            chain.get(i - 1).plus(move)))));
  }

  /**
   * Joins the corresponding edges of some copies of a profile. Takes the way in which the first
   * moves.
   */
  static List<Face> loft(List<Face> copies, Vector start, boolean closed) {
    List<Face> stations =
        copies.get(0).normal().dot(start) < 0
            ? copies.stream().map(Face::reversed).toList()
            : copies;
    Face first = stations.get(0);
    var sides = new ArrayList<List<List<Vector>>>();
    for (int ring = 0; ring < first.rings().size(); ring++) {
      boolean outwards =
          Face.vectorArea(first.rings().get(ring)).dot(first.normal()) > 0 == (ring == 0);
      for (int station = 1; station < stations.size(); station++) {
        List<Vector> from = stations.get(station - 1).rings().get(ring);
        List<Vector> to = stations.get(station).rings().get(ring);
        for (int i = 0; i < from.size(); i++) {
          int next = (i + 1) % from.size();
          List<Vector> side = List.of(from.get(i), from.get(next), to.get(next), to.get(i));
          sides.add(List.of(outwards ? side : Lists.reverse(side)));
        }
      }
    }
    return Stream.concat(
            closed ? Stream.empty() : Stream.of(first.reversed(), Iterables.getLast(stations)),
            Meshes.proper(sides.stream()).stream())
        .toList();
  }
}
