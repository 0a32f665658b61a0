package org.eix.workbench.tests;

import static org.eix.workbench.tests.Bot.act;
import static org.eix.workbench.tests.Bot.await;
import static org.eix.workbench.tests.Bot.page;
import static org.eix.workbench.tests.Bot.ui;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's whole way. It leaves the workbench as {@link RestartTest} expects it. */
class WalkthroughTest extends WorkbenchCase {
  @TempDir private Path folder;

  @Test
  void fromAnIfcFileToAPlot() throws IOException {
    makeAProject();
    look("Right");
    pick(0.5, 0.75);
    Bot.label("East wall");

    changeTheInsulation();
    run("Convert");
    assertTrue(read(building().outputFolder().getFile("House/Materials.mo")).contains("0.022"));
    run("Simulate");

    Bot.tool("Go to Modelica");
    await("the wall's Modelica", () -> page().getActiveEditor().getTitle().endsWith(".mo"));
    assertEquals("wallEast", selectedText());
    followTheCursorTo("floorOnGround", "Ground slab");
    type("wallEast(\n    parc(A = ", "wallEast(\n    parc(A = 100 + ");
    run("Simulate");

    compareTheRuns();
    Bot.choose("Spaces");
    Bot.choose("By demand");
    Bot.choose("Cut Ground floor");
    look("Top");
    Bot.settle();
  }

  /**
   * The test harness stops only the renderer, which saves nothing. When it does, this exits as the
   * File menu does.
   */
  @AfterAll
  static void exitAsAUser() {
    IEventBroker events = ui(() -> PlatformUI.getWorkbench().getService(IEventBroker.class));
    var first = new AtomicBoolean(true);
    events.subscribe(
        UIEvents.UILifeCycle.APP_SHUTDOWN_STARTED,
        event -> {
          if (first.getAndSet(false) && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().close();
          }
        });
  }

  private static void makeAProject() {
    clear();

    Bot.menu("File", "New Project");
    Text file =
        Bot.control(
            "the wizard", Text.class, text -> "New Project".equals(text.getShell().getText()));
    act(() -> file.setText(EXAMPLES.resolve("house.ifc").toString()));
    Bot.click("Finish");
    Bot.treeItem("Ground floor");
    Bot.choose("Elements");
  }

  private static void changeTheInsulation() {
    Bot.tool("Settings");
    awaitEditor("Settings of house");
    Bot.tab("Materials");
    TableItem wool = Bot.tableItem("Mineral wool|");
    assertEquals(
        4, ui(() -> wool.getParent().getSelectionCount()), "the wall's materials are selected");
    act(() -> wool.getParent().setSelection(wool));
    Bot.select(Bot.tableItem("phenolic foam"));
    Bot.click("Assign to Selected");
    Bot.treeItem("U-value|0.148");
  }

  private static void followTheCursorTo(String component, String element) {
    Bot.settle();
    act(() -> editor().selectAndReveal(document().get().indexOf(component), 0));
    Bot.label(element + " (line");
  }

  private void compareTheRuns() throws IOException {
    Bot.choose("Over Run 1");
    Bot.tool("Zoom In");
    List<String> hours = exported(folder.resolve("hours.csv")).lines().toList();
    assertEquals(1 + 8760 / 2 + 1, hours.size());

    Bot.choose("Monthly");
    List<String> months = exported(folder.resolve("months.csv")).lines().toList();
    assertTrue(
        months.get(0).startsWith("month,\"heating, Run 2 [kWh]\",\"heating, Run 1 [kWh]\""),
        months.get(0));
    String[] january = months.get(1).split(",");
    // 100 m2 at U = 0.148 and about 19 K lose some 200 kWh in a month.
    assertEquals(200, Double.parseDouble(january[1]) - Double.parseDouble(january[2]), 40);

    exported(folder.resolve("chart.png"));
    try (InputStream image = Files.newInputStream(folder.resolve("chart.png"))) {
      assertEquals(1200, new ImageData(image).width);
    }
  }
}
