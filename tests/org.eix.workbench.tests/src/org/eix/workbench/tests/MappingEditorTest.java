package org.eix.workbench.tests;

import static org.eix.workbench.tests.Bot.act;
import static org.eix.workbench.tests.Bot.await;
import static org.eix.workbench.tests.Bot.page;
import static org.eix.workbench.tests.Bot.ui;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MappingEditorTest extends WorkbenchCase {
  @BeforeEach
  void openTheSettings() {
    openOnly(EXAMPLES.resolve("house.ifc"));
    Bot.tool("Settings");
    awaitEditor("Settings of house");
    Bot.tab("Materials");
  }

  @Test
  void aTypedValueChangesTheUValuesAndIsUndone() {
    TableItem wool = Bot.tableItem("Mineral wool|");
    Color guessed = ui(() -> wool.getBackground(2));
    typeInto(wool, 2, "0.02");

    Bot.label("Outer wall: U = 0.135");
    assertNotEquals(guessed, ui(() -> wool.getBackground(2)));
    Bot.menu("Edit", "Undo");
    Bot.label("Outer wall: U = 0.245");
    assertFalse(ui(() -> page().getActiveEditor().isDirty()));
    Bot.menu("Edit", "Redo");
    Bot.label("Outer wall: U = 0.135");
  }

  @Test
  void anUnfitValueChangesNothing() {
    typeInto(Bot.tableItem("Mineral wool|"), 2, "0,02");

    Bot.label("Nothing was changed: conductivity must be a number with a decimal point");
    assertFalse(ui(() -> page().getActiveEditor().isDirty()));
  }

  @Test
  void manyRowsAreSetInOneStepThatKeepsTheComments() {
    Bot.tab("Spaces");
    TableItem kitchen = Bot.tableItem("0.2 Kitchen|");
    Bot.select(kitchen, Bot.tableItem("0.3 Hall|"));
    Bot.contextMenu(ui(kitchen::getParent), "Set Zone for 2 Rows");
    Bot.answer("Zone", "Day");
    await(
        "the zones",
        () -> service().current().orElseThrow().energyModel().orElseThrow().getZones().size() == 6);
    Bot.menu("File", "Save");

    assertEquals(2, ui(() -> service().selection().keys().size()));
    String saved = read(building().settingsFile());
    assertTrue(
        saved.startsWith("# Your choices")
            && saved.endsWith("zones:\n  Day: [\"0.2 Kitchen\", \"0.3 Hall\"]\n"),
        saved);
  }

  @Test
  void aLayerIsRemoved() {
    Bot.tab("Constructions");
    TableItem layer = Bot.tableItem("Sand-lime brick|0.175");
    Bot.select(layer);
    Bot.contextMenu(ui(layer::getParent), "Remove Layer");

    assertNotNull(Bot.tableItem("Outer wall|0.175|0.256"));
  }

  @Test
  void thePagesFollowTheTextAndItsFaults() {
    Bot.tab("Text");
    type("format: 1", "format: 1\nnorht: 30");
    await(
        "the error",
        () ->
            errors().equals(List.of("settings.yaml: unknown key 'norht'; did you mean 'north'?")));
    type("norht", "north");
    Bot.tab("Site");

    Bot.tableItem("North|30|settings");
    assertEquals(List.of(), errors());
  }

  private static void typeInto(TableItem row, int column, String text) {
    Bot.select(row);
    Table table = ui(row::getParent);
    Rectangle cell = ui(() -> row.getBounds(column));
    Bot.mouse(table, SWT.MouseDoubleClick, cell.x + 3, cell.y + 3, SWT.NONE);
    Text field =
        Bot.control(
            "the cell editor", Text.class, candidate -> candidate.getParent().equals(table));
    act(
        () -> {
          field.setText(text);
          field.notifyListeners(SWT.DefaultSelection, new Event());
        });
  }
}
