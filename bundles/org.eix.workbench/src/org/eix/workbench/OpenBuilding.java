package org.eix.workbench;

import java.util.Optional;
import java.util.function.Function;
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
   * What the last valid settings make of the file, without shading and weather. It must not be
   * changed. Empty while it is first being made, or if that fails.
   */
  Optional<Building> energyModel();
}
