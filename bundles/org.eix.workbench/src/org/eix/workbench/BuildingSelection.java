package org.eix.workbench;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/**
 * What is selected in a building.
 *
 * @param keys GlobalIds; for an entity without one, a number sign and its number in the file
 * @param boundary the id of a boundary in the energy model, if just that of an element is meant
 */
public record BuildingSelection(List<String> keys, Optional<String> boundary) {
  public static final BuildingSelection EMPTY = of(List.of());

  public BuildingSelection {
    keys = List.copyOf(keys);
  }

  public static BuildingSelection of(List<String> keys) {
    return new BuildingSelection(keys, Optional.empty());
  }

  /** After a click on something, or on nothing. A click that adds takes out what is in already. */
  public BuildingSelection picking(Optional<String> key, boolean adds) {
    var picked = new LinkedHashSet<>(adds ? keys : List.of());
    key.filter(hit -> !picked.remove(hit)).ifPresent(picked::add);
    return of(List.copyOf(picked));
  }
}
