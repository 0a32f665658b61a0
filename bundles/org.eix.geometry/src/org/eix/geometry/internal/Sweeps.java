package org.eix.geometry.internal;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eix.geometry.Face;
import org.eix.geometry.Vector;

/** The faces that a straight move sweeps out. */
final class Sweeps {
  private Sweeps() {}

  /** The closed surface of a prism, turned outwards. */
  static List<Face> prism(Face profile, Vector move) {
    Face base = profile.normal().dot(move) < 0 ? profile.reversed() : profile;
    var faces = new ArrayList<>(List.of(base.reversed(), base.map(move::plus)));
    for (int i = 0; i < base.rings().size(); i++) {
      List<Vector> ring = base.rings().get(i);
      boolean anticlockwise = Face.vectorArea(ring).dot(move) > 0;
      var chain = new ArrayList<>(anticlockwise == (i == 0) ? ring : Lists.reverse(ring));
      chain.add(chain.get(0));
      faces.addAll(ribbon(chain, move));
    }
    return faces;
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
}
