package org.eix.workbench;

/** Follows the open building. It is called on the UI thread, and must return quickly. */
public interface BuildingListener {
  /**
   * Another building has been opened, or the IFC file has changed. It may not have been read yet.
   */
  default void opened(OpenBuilding building) {}

  /** The energy model is new, as after each edit of the settings, saved or not. */
  default void changed(OpenBuilding building) {}

  /** The settings, the output or results have been written. */
  default void saved(OpenBuilding building) {}

  /** No building is open any more. */
  default void closed() {}

  default void selected(BuildingSelection selection) {}
}
