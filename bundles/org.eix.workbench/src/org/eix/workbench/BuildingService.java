package org.eix.workbench;

import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.eix.ifc.IfcModel;

/**
 * Knows the building that the workbench shows, and what is selected in it. Any service locator has
 * it: {@code getSite().getService(BuildingService.class)}. Use it on the UI thread.
 */
public interface BuildingService {
  Optional<OpenBuilding> current();

  /**
   * Makes a model in a job, and opens it in a new project of about that name, which holds its file.
   * The stage completes on the UI thread once it is open; a fault is shown instead.
   */
  CompletionStage<OpenBuilding> create(String name, Supplier<IfcModel> model);

  BuildingSelection selection();

  /** Tells every listener but the source, which may be null. */
  void select(BuildingSelection selection, BuildingListener source);

  /** If a building is open, the listener is told so at once, and then the selection. */
  void addListener(BuildingListener listener);

  void removeListener(BuildingListener listener);
}
