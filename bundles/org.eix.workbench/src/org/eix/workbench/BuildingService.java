package org.eix.workbench;

import java.util.Optional;

/**
 * Knows the building that the workbench shows, and what is selected in it. Any service locator has
 * it: {@code getSite().getService(BuildingService.class)}. Use it on the UI thread.
 */
public interface BuildingService {
  Optional<OpenBuilding> current();

  BuildingSelection selection();

  /** Tells every listener but the source, which may be null. */
  void select(BuildingSelection selection, BuildingListener source);

  /** If a building is open, the listener is told so at once, and then the selection. */
  void addListener(BuildingListener listener);

  void removeListener(BuildingListener listener);
}
