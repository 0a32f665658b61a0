package org.eix.workbench.tests;

import static org.eix.workbench.tests.Bot.act;
import static org.eix.workbench.tests.Bot.await;
import static org.eix.workbench.tests.Bot.page;
import static org.eix.workbench.tests.Bot.ui;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eix.common.TextFiles;
import org.eix.ifc.IfcModel;
import org.eix.structure.Member;
import org.eix.structure.MemberReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StructureTest extends WorkbenchCase {
  private static final String FRAME = "org.eix.structure.ui.frame";

  private static List<Member> members() {
    Bot.settle();
    return building().readIfc(ifc -> new MemberReader(ifc).all(remark -> {}));
  }

  private static void enter(String coordinates) {
    Text field =
        Bot.control(
            "the coordinates",
            Text.class,
            text -> text.getMessage().startsWith("x y") && text.isEnabled());
    act(
        () -> {
          field.setText(coordinates);
          field.notifyListeners(SWT.DefaultSelection, new Event());
        });
    Bot.settle();
  }

  @AfterEach
  void closeTheViews() {
    act(
        () ->
            Stream.of(FRAME, "org.eix.structure.ui.section")
                .forEach(id -> page().hideView(page().findViewReference(id))));
  }

  @Test
  void aFrameIsModelledUndoneAndExported(@TempDir Path folder) {
    clear();
    Bot.menu("Structure", "New Frame");
    Bot.answer("New Frame", "Hall");
    Bot.choose("Place columns");
    Bot.label("Click where a column stands");
    click("PlanCanvas", 0.5, 0.5);
    enter("0 0");
    enter("6 0");
    enter("0 4,0");
    Bot.choose("Place beams");
    Bot.click("I 150x300x7x11, Steel...");
    Bot.choose("T section");
    Bot.screenshot("section-dialog");
    Bot.click("OK");
    List.of("0 0; 6 0", "0 0; 0 4", "0 4; 6 4", "6 0; 6 4").forEach(StructureTest::enter);
    Bot.treeItem("Beam 4");

    assertEquals("6.0 4.0 0.0", members().get(0).start().toString());
    assertEquals("IfcTShapeProfileDef", members().get(7).profileType());
    assertEquals(List.of(), building().readIfc(IfcModel::validate));
    assertEquals(List.of(), errors());

    Bot.choose("Select");
    click("PlanCanvas", 0.5, 0.5);
    Bot.menu("Structure", "Show the Section");
    Bot.tableItem("Area|75.3 cm²");
    Bot.settle();
    Bot.screenshot("frame");

    ui(() -> page().showView(FRAME));
    Bot.menu("Edit", "Undo Add Beam");
    assertEquals(7, members().size());

    Bot.tool("Add Storey");
    Bot.answer("Add Storey", "Roof");
    Bot.treeItem("Roof");

    Path deck = folder.resolve("hall.inp");
    Bot.menu("Structure", "Export FE Deck");
    Bot.answer("Export FE Deck", deck.toString());
    await("the deck", () -> Files.exists(deck));
    assertTrue(TextFiles.read(deck, 10).content().contains("*BEAM SECTION"));
  }
}
