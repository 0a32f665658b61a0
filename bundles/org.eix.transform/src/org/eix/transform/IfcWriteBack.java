package org.eix.transform;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eix.common.InputException;
import org.eix.energy.BoundarySource;
import org.eix.energy.BuildingReader;
import org.eix.energy.FindingKind;
import org.eix.energy.Settings;
import org.eix.energy.model.Building;
import org.eix.geometry.Extrusion;
import org.eix.ifc.IfcEdit;
import org.eix.ifc.IfcModel;
import org.eix.ifc.Units;
import org.eix.ifc.model.IfcExtrudedAreaSolid;
import org.eix.transform.internal.output.StoredOutput;
import org.eix.transform.internal.writeback.BoundaryWriter;
import org.eix.transform.internal.writeback.MaterialWriter;
import org.eix.transform.internal.writeback.ResultWriter;

/** Puts what EIX has found into an IFC model. Doing it again replaces what was put there before. */
public final class IfcWriteBack {
  private IfcWriteBack() {}

  /**
   * Adds each space's results, and the chosen properties of the materials.
   *
   * @param output a folder in which a year has been run
   * @param warnings is told what was left out
   * @throws InputException if the folder has no results, or none for this model
   */
  public static IfcModel results(IfcModel ifc, Path output, Consumer<String> warnings) {
    Summary year =
        StoredOutput.summary(output)
            .orElseThrow(
                () ->
                    InputException.in(
                        output, "there are no results here. Make them with 'eix run'"));
    Building building =
        StoredOutput.conversion(output)
            .orElseThrow(
                () -> InputException.in(output, "nothing has been converted into this folder"))
            .building();
    IfcEdit edit = ifc.edit();
    new ResultWriter(edit, year, warnings).write(building);
    new MaterialWriter(edit).write(building);
    return edit.apply();
  }

  /** Replaces the boundaries of the spaces by generated ones of the second level. */
  public static IfcModel boundaries(IfcModel ifc, Settings settings, Consumer<String> warnings) {
    Building building = BuildingReader.read(ifc, settings, BoundarySource.GENERATE);
    building.getFindings().stream()
        .filter(finding -> FindingKind.of(finding).severity() == FindingKind.Severity.ERROR)
        .forEach(finding -> warnings.accept(finding.getMessage()));
    IfcEdit edit = ifc.edit();
    new BoundaryWriter(edit, warnings).write(building);
    return edit.apply();
  }

  /** Closes the open outlines of extrusions, and puts the values of their placements in order. */
  public static IfcModel repaired(IfcModel ifc) {
    var units = new Units(ifc);
    ifc.all(IfcExtrudedAreaSolid.class).forEach(solid -> new Extrusion(solid, units).tidy());
    return ifc.edit().apply();
  }
}
