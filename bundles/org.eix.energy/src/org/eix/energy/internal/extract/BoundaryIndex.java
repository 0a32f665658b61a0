package org.eix.energy.internal.extract;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeSet;
import org.eix.energy.model.Boundary;
import org.eix.geometry.Face;
import org.eix.geometry.Vector;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the boundaries near a face. */
final class BoundaryIndex {
  private final List<Boundary> boundaries;
  private final STRtree plan = new STRtree();

  BoundaryIndex(List<Boundary> boundaries) {
    this.boundaries = boundaries;
    for (int i = 0; i < boundaries.size(); i++) {
      plan.insert(envelope(boundaries.get(i).getFace()), i);
    }
  }

  /** Those whose boxes come within a distance of the face's, in their original order. */
  List<Boundary> near(Face face, double distance) {
    Envelope area = envelope(face);
    area.expandBy(distance);
    var found = new TreeSet<Integer>();
    plan.query(area, item -> found.add((Integer) item));
    DoubleSummaryStatistics heights = face.extent(Vector.Z);
    return found.stream()
        .map(boundaries::get)
        .filter(
            other -> {
              DoubleSummaryStatistics otherHeights = other.getFace().extent(Vector.Z);
              return otherHeights.getMin() <= heights.getMax() + distance
                  && otherHeights.getMax() >= heights.getMin() - distance;
            })
        .toList();
  }

  private static Envelope envelope(Face face) {
    var envelope = new Envelope();
    face.outline().forEach(point -> envelope.expandToInclude(point.x(), point.y()));
    return envelope;
  }
}
