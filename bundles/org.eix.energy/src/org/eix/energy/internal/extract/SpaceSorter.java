package org.eix.energy.internal.extract;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eix.common.Numbers;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Space;
import org.eix.geometry.BoxTree;
import org.eix.geometry.Patch;
import org.eix.geometry.Solid;
import org.eix.geometry.Vector;

/**
 * Needs the spaces' bodies. Leaves out a space that only wraps or repeats others, and reports
 * lesser overlaps.
 */
public final class SpaceSorter implements Step {
  private static final double COVERED = 0.8;
  private static final double NOTABLE = 0.05;

  @Override
  public void apply(Work work) {
    List<Space> spaces = work.building().getSpaces();
    Map<Space, Solid> solids =
        Maps.toMap(
            spaces.stream().filter(space -> !space.getBody().isEmpty()).toList(),
            space -> new Solid(space.getBody()));
    var index = new BoxTree<>(List.copyOf(solids.keySet()), space -> solids.get(space).box());
    var dropped = new HashSet<Space>();
    for (Space space :
        Lists.reverse(
            solids.keySet().stream()
                .sorted(
                    Comparator.comparingDouble(own -> Numbers.round(solids.get(own).volume(), 3)))
                .toList())) {
      Solid solid = solids.get(space);
      Map<Space, Double> shares =
          Maps.toMap(
              index.near(solid.box().grown(-NOTABLE)).stream()
                  .filter(other -> !other.equals(space) && !dropped.contains(other))
                  .toList(),
              other -> share(solid, solids.get(other)));
      List<Space> others =
          shares.keySet().stream().filter(other -> shares.get(other) > NOTABLE / 5).toList();
      double share = others.stream().mapToDouble(shares::get).sum();
      String text =
          Buildings.label(space)
              + " shares "
              + Numbers.fixed(100 * Math.min(1, share), 0)
              + " % of its volume with "
              + others.stream().limit(3).map(Buildings::label).collect(Collectors.joining(", "))
              + (others.size() > 3 ? " and more" : "");
      if (share > COVERED) {
        dropped.add(space);
      }
      if (share > NOTABLE) {
        work.report(
            FindingKind.SPACES_OVERLAP,
            space,
            share * solid.footprint(),
            text + (share > COVERED ? ", and was left out" : ""));
      }
    }
    spaces.removeAll(dropped);
  }

  /** How much of one solid lies in another, by level sections at five heights. */
  private static double share(Solid solid, Solid other) {
    Patch level = Patch.empty(solid.box().low(), Vector.Z);
    double own = 0;
    double common = 0;
    for (int i = 0; i < 5; i++) {
      double height = (i + 0.5) / 5 * solid.box().diagonal().z();
      Patch section = solid.section(level, height);
      own += section.area();
      common += section.intersection(other.section(level, height)).area();
    }
    return own > 0 ? common / own : 0;
  }
}
