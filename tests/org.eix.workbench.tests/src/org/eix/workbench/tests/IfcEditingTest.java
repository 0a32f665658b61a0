package org.eix.workbench.tests;

import static org.eix.workbench.tests.Bot.act;
import static org.eix.workbench.tests.Bot.await;
import static org.eix.workbench.tests.Bot.page;
import static org.eix.workbench.tests.Bot.ui;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.TreeItem;
import org.eix.common.TextFiles;
import org.eix.ifc.IfcModel;
import org.eix.ifc.model.IfcSpace;
import org.eix.ifc.model.IfcWindow;
import org.eix.workbench.BuildingSelection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IfcEditingTest extends WorkbenchCase {
  private static void edit(String row, String title, String text) {
    Bot.treeItem(row);
    Bot.settle();
    TreeItem item = Bot.treeItem(row);
    Bot.select(item, SWT.Selection);
    Bot.contextMenu(ui(item::getParent), "Change");
    Bot.answer(title, text);
  }

  @Test
  void editsGoIntoACopyAndAreUndone(@TempDir Path folder) throws IOException {
    Path original = Files.copy(EXAMPLES.resolve("two-zones.ifc"), folder.resolve("two-zones.ifc"));
    String before = Files.readString(original);
    String office = IfcModel.read(original).all(IfcSpace.class).get(0).getGlobalId();
    openOnly(original);
    act(() -> service().select(BuildingSelection.of(List.of(office)), null));
    Bot.treeItem("Volume|60 m³");

    edit("Depth|3 m", "Change Depth", "2,5");
    Bot.treeItem("Volume|50 m³");
    edit("Profile points|", "Change Profile points", "0 0; 4 0; 0 5");
    Bot.treeItem("Volume|25 m³");
    edit("LongName|Office", "Change LongName", "Büro's");
    Bot.label("1 Büro's (line");
    edit("Depth|2.5 m", "Change Depth", "-1");
    Bot.label("he depth must be positive");
    Bot.click("OK");

    IFile copy = building().ifcFile();
    assertEquals("changed/two-zones.ifc", copy.getProjectRelativePath().toString());
    assertTrue(read(copy).contains("'B\\X2\\00FC\\X0\\ro''s'"));
    assertEquals(before, Files.readString(original));

    ui(() -> page().showView("org.eix.explore.ui.properties"));
    for (String step : List.of("LongName", "Profile points", "Depth")) {
      Bot.menu("Edit", "Undo Change " + step);
      Bot.settle();
    }
    Bot.treeItem("Volume|60 m³");
    assertTrue(building().ifcFile().isLinked());
    Bot.menu("Edit", "Redo Change Depth");
    Bot.treeItem("Volume|50 m³");
  }

  @Test
  void aPropertyIsEditedAndTheResultsAreExported(@TempDir Path folder) {
    openOnly(EXAMPLES.resolve("two-zones.ifc"));
    String window = building().readIfc(ifc -> ifc.all(IfcWindow.class).get(0).getGlobalId());
    act(() -> service().select(BuildingSelection.of(List.of(window)), null));
    edit("ThermalTransmittance|1.1", "Change ThermalTransmittance", "0.8");
    Bot.treeItem("U value|0.8");
    Bot.settle();
    run("Simulate");
    assertTrue(
        building().outputFolder().getFolder("TwoZones").exists(), "the package keeps its name");

    Bot.menu("Building", "Export IFC");
    Path file = folder.resolve("out.ifc");
    Bot.answer("Export IFC", file.toString());
    await("the file", () -> Files.exists(file));
    assertTrue(
        TextFiles.read(file, 10)
            .content()
            .matches("(?s).*IFCTHERMALTRANSMITTANCEMEASURE\\(0\\.8\\).*AnnualHeatingDemand.*"));
  }
}
