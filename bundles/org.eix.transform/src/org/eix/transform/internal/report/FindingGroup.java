package org.eix.transform.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.model.Building;
import org.eix.energy.model.Finding;

/** The findings of one cause, the largest surface first. */
public record FindingGroup(FindingKind kind, List<Finding> findings) {
  /** The most consequential cause first. */
  public static List<FindingGroup> of(Building building) {
    Map<FindingKind, List<Finding>> byKind =
        new TreeMap<>(Buildings.group(building.getFindings(), FindingKind::of));
    return byKind.entrySet().stream()
        .map(
            entry ->
                new FindingGroup(
                    entry.getKey(),
                    entry.getValue().stream()
                        .sorted(Comparator.comparingDouble(f -> -f.getArea()))
                        .toList()))
        .toList();
  }
}
