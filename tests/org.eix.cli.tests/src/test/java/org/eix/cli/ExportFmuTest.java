package org.eix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.zip.ZipFile;
import org.eix.modelica.compiler.provisional.SourceModel;
import org.eix.testing.Eix;
import org.eix.testing.Fixtures;
import org.eix.testing.Peers;
import org.eix.testing.Snippets;
import org.eix.testing.Table;
import org.eix.transform.provisional.ZoneSignals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportFmuTest {
  private static final double DAYS = 4 * 86_400;

  @TempDir Path folder;

  private Path convert() {
    Eix.succeed(
        "convert",
        Fixtures.example("bestest/Case600.ifc"),
        "--settings",
        Fixtures.example("bestest/Case600.yaml"),
        "-o",
        folder.resolve("my sources"));
    return folder.resolve("my sources/Case600");
  }

  private static Eix export(Path source, String model, Path unit, String inputs) {
    return Eix.run("export-fmu", source, "--model", model, "-o", unit, "--inputs", inputs);
  }

  @Test
  void aBuildingRunsWithoutItsSourcesAndFollowsItsInputs() throws IOException {
    Peers.assumeOmcAndFmpy();
    Path source = convert();
    Table embedded = Table.of(source, "Case600.Building", DAYS, 3600, 1e-5, "room.TAir");
    Path unit = folder.resolve("units/room.fmu");
    Eix run = export(source, "Case600.Building", unit, "set-points,heat");
    assertThat(run.out()).as(run.err()).contains("weather.txt", "Wrote");
    MoreFiles.deleteRecursively(source.getParent(), RecursiveDeleteOption.ALLOW_INSECURE);

    try (var zip = new ZipFile(unit.toFile())) {
      for (var entry : Collections.list(zip.entries())) {
        assertThat(
                entry
                    + new String(
                        zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1))
            .as(entry.getName())
            .matches(text -> !text.contains("my sources") && !text.contains("/bin/.."));
      }
    }
    Peers.assertValidUnit(unit);
    Agreement.of(embedded, Peers.fmpy(unit, DAYS, 600)).assertWithin(0.1, 0.1);
    Agreement.of(embedded, Peers.fmpy(unit, DAYS, 3600)).assertWithin(0.1, 0.1);

    Table warmer =
        Peers.fmpy(unit, DAYS, 3600, "--start-time", "0", "--start-values", "room_THeating", "297");
    assertThat(warmer.last("room_TAir")).isCloseTo(297, within(0.05));
    Table driven =
        Peers.fmpy(
            unit,
            DAYS,
            3600,
            "--start-time",
            "0",
            "--start-values",
            "room_THeating",
            "200",
            "room_TCooling",
            "400",
            "room_Q_flow",
            "500");
    assertThat(driven.last("room_heatingEnergy")).isCloseTo(500 * DAYS, withinPercentage(0.01));
  }

  @Test
  void heatTakesThePlaceOfTheIdealPlant() {
    SourceModel model = SourceModel.read(convert(), "Case600.Building", Snippets.LIBRARIES);
    assertThat(ZoneSignals.of(model, Set.of(ZoneSignals.Control.HEAT)).modifiers())
        .containsExactly("room(plant(isHeated = false, isCooled = false, Q_flow = room_Q_flow))");
  }

  @Test
  void refusesInputsWithoutZonesAndAFileOfAnotherKind() {
    Peers.assumeOmc();
    Path file = Fixtures.write(folder.resolve("M.mo"), "model M end M;");
    assertThat(export(file, "M", folder.resolve("M.fmu"), "heat").err()).contains("needs zones");
    assertThat(export(file, "M", file, "heat").err()).contains("ends in .fmu");
    assertThat(export(file, "M", file, "cold").exitCode()).isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactly("M.mo");
  }
}
