package org.eix.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eix.common.provisional.Json;
import org.eix.energy.BoundarySource;
import org.eix.energy.Settings;
import org.eix.energy.internal.basis.Layers;
import org.eix.energy.model.Kind;
import org.eix.energy.model.Zone;
import org.eix.modelica.Diagnostic;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.ModelicaChecker;
import org.eix.output.provisional.StoredOutput;
import org.eix.rules.provisional.trace.Trace;
import org.eix.simulation.Engine;
import org.eix.simulation.Monitor;
import org.eix.testing.Fixtures;
import org.eix.transform.Conversion;
import org.eix.transform.ConversionRequest;
import org.eix.transform.Converter;
import org.eix.transform.RuleSet;
import org.eix.transform.Runner;
import org.eix.transform.Summary;
import org.eix.weather.provisional.SyntheticYear;
import org.eix.weather.provisional.Weather;
import org.eix.weather.provisional.WeatherReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildingsTargetTest {
  @TempDir Path folder;

  private Conversion convert(String example) {
    return Converter.convert(
        ConversionRequest.of(Fixtures.example(example), folder).with(RuleSet.buildings()));
  }

  private double[] values(String zone, String parameter) {
    return Json.read(folder.resolve(StoredOutput.TRACE), Trace.class).items().stream()
        .filter(item -> item.name().equals(zone))
        .flatMap(item -> item.parameters().stream())
        .filter(given -> given.name().equals(parameter))
        .flatMap(given -> Stream.of(given.value().replaceAll("[{}]", "").split(",")))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void aZoneKeepsItsAreasAnglesAndSteadyConductance() {
    Zone kitchen = convert("house.ifc").building().getZones().get(1);
    String name = "House.Zones.Kitchen";

    assertThat(values(name, "azi")).containsExactly(new double[] {-Math.PI / 2, 0}, within(1e-4));
    assertThat(values(name, "AExt")).containsExactly(10.4, 6.94);
    assertThat(values(name, "AWin")).containsExactly(0, 2.16);
    double layers = Layers.resistance(kitchen.getSurfaces().get(0).getConstruction().getLayers());
    assertThat(values(name, "RExt")[0] + values(name, "RExtRem")[0])
        .isCloseTo((layers + 1 / (values(name, "hConOut")[0] + 5)) / 17.34, withinPercentage(0.01));
    assertThat(values(name, "AInt")[0] + 17.34 + 2.16 + 14)
        .isCloseTo(
            kitchen.getSpaces().get(0).getBoundaries().stream()
                .filter(side -> side.getKind() != Kind.VIRTUAL)
                .mapToDouble(side -> side.getFace().area())
                .sum(),
            within(0.01));
  }

  @Test
  void theZonesKeepAllThermalBridges() {
    Conversion house = convert("house.ifc");
    assertThat(house.hasKnownZones()).isTrue();
    Zone kitchen = house.building().getZones().get(1);
    double outwards =
        kitchen.getBridges().stream()
            .filter(bridge -> bridge.getNeighbour() == null)
            .mapToDouble(bridge -> bridge.getLength() * bridge.getPsi().getAmount())
            .sum();
    String name = "House.Zones.Kitchen";
    assertThat(values(name, "GBridges")[0] + values(name, "GBridgesToGround")[0])
        .isPositive()
        .isCloseTo(outwards, withinPercentage(0.01));
  }

  /** ASHRAE 140 has 83.0 kPa at that height, and 11.9 and 8.0 W/(m2.K) for Denver's wind. */
  @Test
  void theAirAndTheOuterCoefficientsAreThoseOfTheSite() {
    inDenver("600", Settings.none());
    String name = "Case600.Zones.Room";
    assertThat(values(name, "pAir")[0]).isCloseTo(83_000, withinPercentage(1));
    assertThat(values(name, "hConOut")[0]).isCloseTo(11.9, withinPercentage(5));
    assertThat(values(name, "hConWinOut")[0]).isCloseTo(8.0, withinPercentage(5));
  }

  @Test
  void saysThatTheLibraryIsMissing() {
    Path model = convert("two-zones.ifc").packageFolder();
    assertThat(
            new ModelicaChecker(new LibraryPath(List.of(), Map.of()))
                .check(List.of(model), "TwoZones.Building"))
        .anyMatch(error -> error.message().contains("the library Buildings is not installed"));
  }

  @Test
  void theWeatherReadsBackAsItWas() {
    Weather read =
        WeatherReader.read(
            convert("two-zones.ifc").packageFolder().resolve("Resources/weather.mos"));
    Weather made = SyntheticYear.at(read.place());
    assertThat(List.of(0, 12, 4380, 8758))
        .allSatisfy(
            hour -> {
              assertThat(read.hours().get(hour).temperature())
                  .isCloseTo(made.hours().get(hour).temperature(), within(0.06));
              assertThat(read.hours().get(hour).direct())
                  .isCloseTo(made.hours().get(hour).direct(), within(0.1));
            });
  }

  /** The ranges are those of ASHRAE 140's reference programs, in kWh. */
  @ParameterizedTest
  @CsvSource({"600, 3993, 4504, 5432, 6162", "900, 1379, 1814, 2267, 2714"})
  @EnabledIfSystemProperty(named = "eix.years", matches = "true")
  void aYearLiesWithinATenthOfTheReferenceRange(
      String name,
      double leastHeating,
      double mostHeating,
      double leastCooling,
      double mostCooling) {
    realLibraries();
    Settings settings = Settings.read(Fixtures.example("bestest/Case" + name + ".yaml"));
    Summary year = Runner.run(inDenver(name, settings), Engine.AUTO, List.of(), Monitor.NONE);
    assertThat(year.heatingKWh()).isBetween(0.9 * leastHeating, 1.1 * mostHeating);
    assertThat(year.coolingKWh()).isBetween(0.9 * leastCooling, 1.1 * mostCooling);
    assertThat(year.balanceError()).isLessThan(1e-5);
  }

  private Conversion inDenver(String name, Settings settings) {
    Path ifc = Fixtures.example("bestest/Case" + name + ".ifc");
    Optional<Path> weather = Optional.of(Fixtures.shared("weather/725650TYCST.epw"));
    return Converter.convert(
        new ConversionRequest(ifc, folder, settings, BoundarySource.AUTO, weather)
            .with(RuleSet.buildings()));
  }

  private static LibraryPath realLibraries() {
    LibraryPath libraries = LibraryPath.fromEnvironment(Map.of());
    assumeTrue(
        libraries.folders().stream()
            .anyMatch(library -> Files.exists(library.resolve("Buildings"))),
        "Buildings 13 and Modelica 4.1 are not on MODELICAPATH");
    return libraries;
  }

  @Test
  void theRealLibraryHasEveryClassParameterAndConnector() {
    LibraryPath libraries = realLibraries();
    List<Path> output =
        List.of(convert("house.ifc").packageFolder(), folder.resolve("EIXBuildings.mo"));
    assertThat(new ModelicaChecker(libraries).check(output)).noneMatch(Diagnostic::isError);

    Fixtures.edit(output.get(1), "hConWin = hCon", "hConWindow = hCon");
    Fixtures.edit(output.get(1), "room.extWall", "room.outerWall");
    assertThat(new ModelicaChecker(libraries).check(output))
        .filteredOn(Diagnostic::isError)
        .hasSize(2);
  }
}
