package org.eix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eix.common.Resources;
import org.eix.testing.Eix;
import org.eix.testing.Fixtures;
import org.eix.testing.Peers;
import org.eix.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Buildings give the same results in the embedded engine and in OpenModelica. */
class BothEnginesTest {
  private static final String SETTINGS =
      """
      blinds:
        default: {like: internal, irradiance: 60, temperature: 20}
      usage:
        profiles:
          residential: {gains: 70, heatRecovery: 0.8, nightVentilation: 1, ramp: 30}
      series: log.csv
      measured:
        zones:
          Store: {heat: P, heating: low, cooling: high, airChange: n, supplyTemperature: low}
      """;

  @TempDir Path folder;

  private Table simulate(Path source, String model, String engine, String... options) {
    Path out = folder.resolve(engine);
    Stream<Object> command =
        Stream.of(
            "simulate",
            source,
            "--model",
            model,
            "-o",
            out,
            "--engine",
            engine,
            "--variable",
            "*.TAir");
    Eix run = Eix.succeed(Stream.concat(command, Stream.of(options)).toArray());
    assertThat(run.err()).doesNotContain("OpenModelica: The ", "not valid");
    return Table.read(out.resolve("results.csv"));
  }

  @Test
  void theExamplesAndEveryClassOfTheLibraryAgreeOverSomeDays() {
    Peers.assumeOmc();
    Path models = folder.resolve("models");
    Stream.of("HandBuilt.mo", "FromIfc.mo", "two-zones.ifc")
        .forEach(
            name -> Fixtures.write(models.resolve(name), Fixtures.read(Fixtures.example(name))));
    Path ifc = models.resolve("two-zones.ifc");
    Eix.succeed("convert", ifc, "-o", folder.resolve("sizes"), "--target", "parameters");
    Fixtures.files(folder.resolve("sizes/TwoZones"))
        .forEach((path, text) -> Fixtures.write(models.resolve("TwoZones").resolve(path), text));
    Fixtures.write(
        folder.resolve("log.csv"),
        "time,P,low,high,n\n"
            + "43200,0,17,19,0.5\n"
            + "64800,1500,18,19,1\n"
            + "86400,-200,21,23,0.2\n"
            + "108000,0,16,23,0.5\n");
    Eix.succeed(
        "convert",
        Fixtures.write(folder.resolve("Offices.ifc"), Fixtures.read(ifc)),
        "--settings",
        Fixtures.write(folder.resolve("settings.yaml"), SETTINGS),
        "-o",
        models);
    Path file =
        Fixtures.write(
            models.resolve("Everything.mo"), Resources.text(getClass(), "Everything.mo"));

    String[] more = {
      "--variable",
      "*.heatingEnergy",
      "--variable",
      "*.blind.closed",
      "--variable",
      "office.night.airChange",
      "--variable",
      "office.recovery.bypass",
      "--variable",
      "store.measured.cooling"
    };
    Table embedded = simulate(file, "Everything", "embedded", more);
    Table other = simulate(file, "Everything", "openmodelica", more);

    assertThat(other.names()).isEqualTo(embedded.names());
    assertThat(
            List.of(
                "office.windowSouth.glazing.blind.closed",
                "office.night.airChange",
                "office.recovery.bypass",
                "store.measured.cooling"))
        .allMatch(name -> Doubles.max(other.column(name)) > 0, "acts at some time");
    Agreement.of(embedded, other).assertWithin(0.1, 0.1);
    assertThat(Eix.succeed("status", folder.resolve("openmodelica")).out())
        .containsPattern("engine +openmodelica")
        .containsPattern("OpenModelica +1\\.\\d+");
    Fixtures.edit(models.resolve("Offices/Resources/weather.txt"), "#1", "#1\n#");
    assertThat(Eix.run("status", folder.resolve("openmodelica")).out())
        .contains("weather.txt has changed");
  }

  /** It takes about an hour. A standard library on MODELICAPATH is used by both engines. */
  @ParameterizedTest
  @CsvSource({"Case600, Case600", "house, House", "FZK, AC20FZKHaus"})
  @EnabledIfSystemProperty(named = "eix.years", matches = "true")
  void aYearAgreesInOpenModelicaAndAsAUnit(String building, String name) {
    Peers.assumeOmcAndFmpy();
    Stream<Object> inputs =
        switch (building) {
          case "Case600" ->
              Stream.of(
                  Fixtures.example("bestest/Case600.ifc"),
                  "--settings",
                  Fixtures.example("bestest/Case600.yaml"),
                  "--weather",
                  Fixtures.shared("weather/725650TYCST.epw"));
          case "house" -> Stream.of(Fixtures.example("house.ifc"));
          default -> Stream.of(Fixtures.shared("ifc/buildings/AC20-FZK-Haus.ifc"));
        };
    Eix.succeed(Stream.concat(Stream.of("convert", "-o", folder.resolve("out")), inputs).toArray());
    Path source = folder.resolve("out").resolve(name);
    String model = name + ".Building";
    Table embedded = simulate(source, model, "embedded");
    Agreement.of(embedded, simulate(source, model, "openmodelica")).assertWithin(0.1, 0.1);
    Path unit = folder.resolve("unit.fmu");
    Eix.succeed("export-fmu", source, "--model", model, "-o", unit);
    Agreement.of(embedded, Peers.fmpy(unit, embedded.last("time"), 600)).assertWithin(0.5, 0.5);
  }
}
