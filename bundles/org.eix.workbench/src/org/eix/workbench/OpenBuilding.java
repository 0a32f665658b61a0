package org.eix.workbench;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eix.energy.model.Building;
import org.eix.ifc.IfcModel;

/** The building of a project, as far as it has been read. */
public interface OpenBuilding {
  IProject project();

  IFile ifcFile();

  IFile settingsFile();

  IFolder outputFolder();

  /**
   * Lets one caller at a time use the IFC model, which is read at the first call. Call this from a
   * job, and let no entity escape.
   *
   * @throws org.eix.common.InputException if the file cannot be read
   */
  <T> T readIfc(Function<IfcModel, T> reader);

  /**
   * Changes the IFC model in a job, as one step that can be undone. A file that the user brought is
   * not written: a copy in the project takes its place. Listeners are told that it was opened.
   *
   * @param change takes the model and returns the result of an edit; it may throw an
   *     InputException, which is shown
   */
  void changeIfc(String label, UnaryOperator<IfcModel> change);

  /**
   * What the last valid settings make of the file, without shading and weather. It must not be
   * changed. Empty while it is first being made, or if that fails.
   */
  Optional<Building> energyModel();
}
