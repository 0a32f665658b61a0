package org.eix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.eix.common.Resources;
import org.eix.testing.Desk;
import org.eix.testing.Eix;
import org.eix.testing.Fixtures;
import org.eix.testing.Peers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The C file of EIXIfc reads what the command extract writes. */
class ExtractTest {
  @TempDir private Path folder;
  private Desk desk;

  @BeforeEach
  void extract() {
    desk = new Desk(folder).choose("north: 30").revise("GlazingAreaFraction", "Other");
    Eix.succeed("extract", desk.ifc(), "--library", folder);
    Fixtures.write(folder.resolve("ModelicaUtilities.h"), "");
  }

  @Test
  void givesNumbersWarningsAndReasons() {
    assertThat(ask(Desk.SOUTH_WALL, "", "", "thickness")).endsWith("0.2", "0.1");
    assertThat(ask(Desk.SOUTH_WALL, Desk.OFFICE, "", "area")).endsWith("9");
    assertThat(ask(Desk.WINDOW, "", "", "frameFraction"))
        .anyMatch(line -> line.contains("its frameFraction is not in the file"));
    assertThat(ask("3nPEpPpSGYVZCxNjb3UFnF", "", "", "area"))
        .last()
        .asString()
        .contains("error", "between rooms");
    assertThat(ask("3jFV", "", "", "area"))
        .singleElement()
        .asString()
        .contains("has the GlobalId 3jFV");
  }

  @Test
  void refusesAnExtractOfAnEarlierIfcFile() {
    desk.revise("'South wall'", "'Front wall'");
    assertThat(ask(Desk.SOUTH_WALL, "", "", "area"))
        .singleElement()
        .asString()
        .contains("is stale");
  }

  @Test
  void hasAnExtractForEachFileOfSettings() {
    String settings = desk.settings().toString();
    assertThat(ask(Desk.SOUTH_WALL, "", settings, "azimuth"))
        .singleElement()
        .asString()
        .contains("is missing");
    Eix.succeed("extract", desk.ifc(), "--settings", settings);
    assertThat(ask(Desk.SOUTH_WALL, "", settings, "azimuth")).endsWith("210");
    desk.choose("north: 40");
    assertThat(ask(Desk.SOUTH_WALL, "", settings, "azimuth"))
        .singleElement()
        .asString()
        .contains("is stale");
  }

  @Test
  void neverReplacesAUsersFile() {
    Path notes = Fixtures.write(folder.resolve("b.ifc.extract"), "notes");
    assertThat(Eix.run("extract", desk.ifc()).exitCode()).isOne();
    assertThat(notes).hasContent("notes");
  }

  @Test
  void neverReplacesAnEditedLibrary() {
    Path edited = Fixtures.write(folder.resolve("EIXIfc/package.mo"), "package EIXIfc end EIXIfc;");
    assertThat(Eix.run("extract", desk.ifc(), "--library", folder).exitCode()).isOne();
    assertThat(edited).hasContent("package EIXIfc end EIXIfc;");
  }

  private List<String> ask(String globalId, String space, String settings, String question) {
    Path source =
        Fixtures.write(folder.resolve("ask.c"), Resources.text(ExtractTest.class, "ask.c"));
    return Peers.compiled(source, "b.ifc", globalId, space, settings, question);
  }
}
