package org.eix.workbench.tests;

import static org.eix.workbench.tests.Bot.act;
import static org.eix.workbench.tests.Bot.await;
import static org.eix.workbench.tests.Bot.page;
import static org.eix.workbench.tests.Bot.ui;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eix.workbench.BuildingListener;
import org.eix.workbench.BuildingSelection;
import org.eix.workbench.OpenBuilding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApplicationTest extends WorkbenchCase {
  @TempDir private Path folder;

  @Test
  void theWelcomePageOpensTheExampleInOneClick() {
    clear();
    Bot.menu("Help", "Welcome");
    ImageHyperlink link =
        Bot.control(
            "the link", ImageHyperlink.class, candidate -> candidate.getText().contains("example"));
    var enter = new Event();
    enter.character = SWT.CR;
    act(() -> link.notifyListeners(SWT.KeyDown, enter));

    Bot.treeItem("Ground floor");
    assertEquals(
        "Example house - EIX Workbench",
        ui(() -> page().getWorkbenchWindow().getShell().getText()));
  }

  @Test
  void theMenusHaveNothingOfAnIde() {
    clear();

    assertEquals(
        Set.of("File", "Edit", "Building", "Rules", "Drawing", "Structure", "Window", "Help"),
        ui(() -> Set.copyOf(labels(page().getWorkbenchWindow().getShell().getMenuBar()))));
    assertEquals(
        List.of(
            "New Project...",
            "Open...",
            "Open the Example",
            "Close Editor",
            "Save",
            "Save All",
            "Exit"),
        ui(() -> labels(page().getWorkbenchWindow().getShell().getMenuBar().getItem(0).getMenu())));
  }

  @Test
  void aDamagedFileIsExplained() throws IOException {
    openOnly(
        Files.writeString(
            folder.resolve("broken.ifc"),
            Files.readString(EXAMPLES.resolve("house.ifc")).substring(0, 5000)));

    Bot.label("broken.ifc");
    assertEquals(1, errors().size());
  }

  @Test
  void aNewExportMarksTheOutputStale() throws IOException {
    Path ifc = Files.copy(EXAMPLES.resolve("two-zones.ifc"), folder.resolve("Büro 1.ifc"));
    openOnly(ifc);
    run("Convert");
    Files.copy(EXAMPLES.resolve("house.ifc"), ifc, StandardCopyOption.REPLACE_EXISTING);
    act(() -> page().getWorkbenchWindow().getShell().notifyListeners(SWT.Activate, new Event()));

    Bot.treeItem("out  stale");
    Bot.treeItem("Upper floor");
    run("Convert");
    await(
        "the mark to go",
        () ->
            Bot.controls(Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .flatMap(item -> Stream.of(item.getItems()))
                .anyMatch(item -> "out".equals(item.getText())));
  }

  @Test
  void aStoppedSimulationLeavesNoResults() {
    openOnly(EXAMPLES.resolve("house.ifc"));
    Bot.tool("Simulate");
    run("Stop");

    Bot.control(
        "the status",
        CLabel.class,
        label -> Strings.nullToEmpty(label.getText()).contains("cancelled"));
    assertFalse(building().outputFolder().getFile("results.csv").exists());
  }

  @Test
  void aPlugInHearsOfTheBuildingAndJoinsItsConversion() {
    clear();
    var heard = new CopyOnWriteArraySet<String>();
    var listener =
        new BuildingListener() {
          @Override
          public void opened(OpenBuilding building) {
            heard.add("opened");
          }

          @Override
          public void changed(OpenBuilding building) {
            heard.add(building.energyModel().orElseThrow().getSpaces().size() + " spaces");
          }

          @Override
          public void saved(OpenBuilding building) {
            heard.add("saved");
          }

          @Override
          public void selected(BuildingSelection selection) {
            heard.add("selected " + selection.keys().size());
          }
        };
    act(() -> service().addListener(listener));
    openOnly(EXAMPLES.resolve("two-zones.ifc"));
    // The new project's settings may or may not have been announced.
    heard.remove("saved");
    run("Convert");
    pick(0.5, 0.5);
    act(() -> service().removeListener(listener));

    assertEquals(List.of("opened", "2 spaces", "saved", "selected 1"), List.copyOf(heard));
    assertEquals(
        "2 zones, seen by the lister", read(building().outputFolder().getFile("lister/zones.txt")));
  }

  private static List<String> labels(Menu menu) {
    menu.notifyListeners(SWT.Show, new Event());
    return Stream.of(menu.getItems())
        .map(item -> Bot.plain(item.getText()))
        .filter(label -> !label.isEmpty())
        .toList();
  }
}
