package org.eix.workbench.tests;

import static org.eix.workbench.tests.Bot.act;
import static org.eix.workbench.tests.Bot.await;
import static org.eix.workbench.tests.Bot.page;
import static org.eix.workbench.tests.Bot.ui;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelicaEditorTest extends WorkbenchCase {
  private static final String ROOM =
      """
      within P;
      model Room
        extends Base(height = 3);
        parameter Real area = 2*height; // why
        IBPSBuilding.Zones.ZoneEmpty zone;
      end Room;
      """;

  @TempDir private Path folder;

  @BeforeEach
  void openALibrary() throws IOException {
    Path library = Files.createDirectory(folder.resolve("P"));
    Files.writeString(library.resolve("package.mo"), "package P\nend P;\n");
    Files.writeString(library.resolve("package.order"), "Base\r\nRoom\r\n");
    Files.writeString(
        library.resolve("Base.mo"),
        "within P;\r\n"
            + "model Base\r\n"
            + "  parameter Modelica.Units.SI.Length height = 2.5 \"Clear <b>height\";\r\n"
            + "end Base;\r\n");
    openOnly(Files.writeString(library.resolve("Room.mo"), ROOM));
    awaitEditor("Room.mo");
  }

  @AfterEach
  void letGoOfTheFolder() {
    clear();
  }

  @Test
  void keywordsNumbersAndCommentsHaveTheirColours() {
    Set<Color> colours =
        ui(
            () ->
                Stream.of("extends", "3", "why", "area")
                    .map(word -> widget().getStyleRangeAtOffset(ROOM.indexOf(word)))
                    .map(
                        style ->
                            style == null || style.foreground == null
                                ? widget().getForeground()
                                : style.foreground)
                    .collect(Collectors.toSet()));

    assertEquals(4, colours.size());
  }

  @Test
  void aMisspeltNameIsMarkedAndFixed() {
    type("2*height", "2*hieght");
    await(
        "the error",
        () -> errors().equals(List.of("Room.mo: hieght is not declared; did you mean 'height'?")));
    Bot.menu("Modelica", "Quick Fix");
    Bot.open(Bot.tableItem("Change 'hieght' to 'height'"));

    await("no error", () -> errors().isEmpty());
    assertEquals(ROOM, ui(() -> document().get()));
  }

  @Test
  void anInheritedModifierIsCompleted() {
    type("zone;", "zone;\n  Room other(");
    Bot.menu("Modelica", "Complete");
    Bot.open(Bot.tableItem("height - Clear"));

    assertTrue(ui(() -> document().get()).contains("Room other(height = \n"));
  }

  @Test
  void aHoverShowsDescriptionUnitAndDefaultAsText() {
    Point place = ui(() -> widget().getLocationAtOffset(ROOM.indexOf("ght;")));
    act(() -> widget().getDisplay().setCursorLocation(widget().toDisplay(place.x, place.y + 5)));

    assertNotNull(
        Bot.control(
            "the hover",
            StyledText.class,
            text -> text.getText().contains("Clear <b>height\nUnit: m\nDefault: 3")));
  }

  @Test
  void markersFollowAnUnsavedChangeInAnotherFile() {
    type("2*hei", "2*hei");
    Bot.menu("Modelica", "Go to Definition");
    awaitEditor("Base.mo");
    assertEquals("height", selectedText());

    type("height", "tall");
    await(
        "errors in Room.mo",
        () ->
            errors().size() == 2
                && errors().stream().allMatch(error -> error.startsWith("Room.mo")));
    ui(() -> page().closeEditor(page().getActiveEditor(), false));
    await("no error", () -> errors().isEmpty());
  }

  @Test
  void aLibraryOpensReadOnlyAndLeadsOn() {
    type("ZoneE", "ZoneE");
    Bot.menu("Modelica", "Go to Definition");
    await("the library", () -> page().getActiveEditor().getTitle().endsWith("(read-only)"));

    assertEquals("ZoneEmpty", selectedText());
    assertFalse(ui(() -> widget().getEditable()));
    act(() -> editor().selectAndReveal(document().get().indexOf("SI.") + 4, 0));
    Bot.menu("Modelica", "Go to Definition");
    // We ship the SI types as a file, and the real library on MODELICAPATH has them in Units.
    await(
        "the units",
        () -> page().getActiveEditor().getTitle().matches("(SI|Units)\\.mo \\(read-only\\)"));
  }

  @Test
  void referencesAreListedAcrossFiles() {
    type("2*hei", "2*hei");
    Bot.menu("Modelica", "Find References");
    Bot.label("3 places for 'height'");
    Bot.open(Bot.tableItem("P/Base.mo:3"));

    awaitEditor("Base.mo");
    assertEquals("height", selectedText());
  }

  @Test
  void renamingAClassChangesItsFileAndIsUndone() throws IOException {
    type("extends Ba", "extends Ba");
    Bot.menu("File", "Save");
    Bot.menu("Modelica", "Rename");
    Bot.answer("Rename", "Shell");
    await("the new name", () -> document().get().contains("extends Shell("));
    Bot.settle();

    assertTrue(Files.readString(folder.resolve("P/Shell.mo")).endsWith("\r\nend Shell;\r\n"));
    assertEquals("Shell\r\nRoom\r\n", Files.readString(folder.resolve("P/package.order")));
    assertEquals(List.of(), errors());

    Bot.menu("Edit", "Undo");
    Bot.click("OK");
    await(
        "the old name",
        () -> document().get().equals(ROOM) && Files.exists(folder.resolve("P/Base.mo")));
  }

  @Test
  void formattingAndCommentTogglingKeepTheText() {
    type("  parameter Real area = 2*height;", "parameter   Real area=2 * height ;");
    Bot.menu("Modelica", "Format");
    await("the format", () -> document().get().equals(ROOM));

    type("area", "area");
    Bot.menu("Modelica", "Toggle Comment");
    assertEquals(ROOM.replace("  parameter", "//   parameter"), ui(() -> document().get()));
    Bot.menu("Modelica", "Toggle Comment");
    assertEquals(ROOM, ui(() -> document().get()));
  }

  @Test
  void theOutlineLeadsToADeclarationAndClassesFold() {
    ui(() -> page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE));
    Bot.select(Bot.treeItem("zone : ZoneEmpty"), SWT.Selection);
    assertEquals("zone", selectedText());

    act(
        () ->
            editor()
                .getAdapter(ITextOperationTarget.class)
                .doOperation(ProjectionViewer.COLLAPSE_ALL));
    assertEquals("within P;\nmodel Room\n", ui(() -> widget().getText()));
    Bot.tab("Properties");
  }

  private static StyledText widget() {
    return (StyledText) editor().getAdapter(Control.class);
  }
}
