package org.eix.energy.internal.extract;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eix.common.Numbers;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.EixFactory;
import org.eix.energy.model.Kind;
import org.eix.energy.model.Part;
import org.eix.energy.model.Passage;
import org.eix.geometry.Face;
import org.eix.geometry.Patch;
import org.eix.geometry.Scene;
import org.eix.geometry.Vector;
import org.eix.ifc.model.IfcElement;
import org.eix.ifc.model.IfcShadingDevice;

/**
 * Needs paired boundaries. Leaves each with the elements that heat passes on its way out, found
 * along a ray: up to the space behind, or as far as they follow each other without a wide gap.
 */
public final class PassageFinder implements Step {
  /**
   * Metres. The first element may lie beyond a void; a wider gap after it is open air, or another
   * room.
   */
  private static final double MAX_LEAD = 1.5;

  private static final double MAX_GAP = 0.12;
  private static final double MIN_THICKNESS = 0.002;
  private static final double REACH = 3;

  @Override
  public void apply(Work work) {
    for (Boundary boundary : work.boundaries()) {
      if (boundary.getKind() != Kind.VIRTUAL) {
        List<Vector> starts = starts(boundary.getFace());
        boundary
            .getPassages()
            .addAll(
                starts.stream()
                    .map(start -> trace(work.fabric(), boundary, start))
                    .filter(passages -> isTypical(passages, boundary))
                    .findFirst()
                    .orElseGet(() -> trace(work.fabric(), boundary, starts.get(0))));
      }
    }
  }

  /** How far behind a boundary its elements end. */
  static double end(Boundary boundary) {
    return boundary.getPassages().stream()
        .mapToDouble(passage -> passage.getStart() + passage.getThickness())
        .max()
        .orElse(0);
  }

  /** The middle of a face, and points beside it in case a column or a hole is there. */
  private static List<Vector> starts(Face face) {
    Patch patch = Patch.of(face);
    Vector middle = patch.innermostPoint();
    Vector aside = patch.plane().direction(new Vector(0.7, 0.4, 0)).times(patch.breadth());
    return Stream.concat(
            Stream.of(middle),
            Stream.of(middle.plus(aside), middle.minus(aside)).filter(face::contains))
        .toList();
  }

  private static boolean isTypical(List<Passage> passages, Boundary boundary) {
    return Buildings.isOpening(boundary)
        || passages.stream().anyMatch(passage -> passage.getPart().equals(boundary.getPart()));
  }

  private static List<Passage> trace(Fabric fabric, Boundary boundary, Vector start) {
    var passages = new ArrayList<Passage>();
    double limit = boundary.getPair() == null ? REACH : boundary.getDepth();
    double position = 0;
    for (Scene.Stretch<IfcElement> stretch :
        fabric.elements().pierce(start, boundary.getFace().normal(), limit)) {
      double from = Math.max(position, stretch.from());
      double to = Math.min(limit, stretch.to());

      boolean belowVoid =
          passages.isEmpty()
              || passages.stream()
                  .allMatch(
                      passage ->
                          "IfcCovering".equals(passage.getPart().getSources().get(0).getType()));
      if (boundary.getPair() == null && from - position > (belowVoid ? MAX_LEAD : MAX_GAP)) {
        break;
      }
      if (to - from >= MIN_THICKNESS && !(stretch.owner() instanceof IfcShadingDevice)) {
        add(passages, fabric.part(stretch.owner()), from, to);
        position = to;
      }
    }
    return passages;
  }

  private static void add(List<Passage> passages, Part part, double from, double to) {
    if (passages.isEmpty() || !Iterables.getLast(passages).getPart().equals(part)) {
      passages.add(EixFactory.eINSTANCE.createPassage());
      Iterables.getLast(passages).setPart(part);
      Iterables.getLast(passages).setStart(Numbers.round(from, 4));
    }
    Passage last = Iterables.getLast(passages);
    last.setThickness(Numbers.round(to - last.getStart(), 4));
  }
}
