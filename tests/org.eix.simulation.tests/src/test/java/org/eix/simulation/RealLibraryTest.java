package org.eix.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.provisional.lookup.Program;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.ModelicaParser;
import org.eix.testing.RealLibrary;
import org.eix.testing.Snippets;
import org.eix.testing.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in standard library and the real one give the same results, in the embedded engine. */
class RealLibraryTest {
  private static final double TOLERANCE = 1e-5;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sources",
        "Math",
        "Means",
        "Logic",
        "Limits",
        "Delays",
        "Controllers",
        "Filters",
        "Samples",
        "Routing",
        "Heat",
        "Functions"
      })
  void giveTheSamePublicVariables(String topic) {
    String model = "Harness.Of" + topic;
    Table real = run(model, RealLibrary.path());
    Table ours = run(model, Snippets.LIBRARIES);
    Scope scope =
        new Program(new ModelicaParser(), List.of(RealLibrary.HARNESS), RealLibrary.path())
            .model(model)
            .scope();

    List<String> names = real.names().stream().filter(name -> isPublic(name, scope)).toList();

    assertThat(ours.names()).containsAll(names);
    assertThat(names)
        .hasSizeGreaterThan(10)
        .filteredOn(name -> differ(ours.column(name), real.column(name)))
        .isEmpty();
  }

  private static Table run(String model, LibraryPath libraries) {
    var table = new Table();
    Simulator.simulate(
        SimulationRequest.of(RealLibrary.HARNESS, model, libraries)
            .on(Engine.EMBEDDED)
            .recording(List.of("*")),
        table,
        table);
    return table;
  }

  private static boolean isPublic(String name, Scope model) {
    Scope scope = model;
    for (String part : name.replaceAll("\\[.*?]", "").split("\\.")) {
      if (scope.member(part).isEmpty() || scope.hides(part)) {
        return false;
      }
      scope = scope.member(part).orElseThrow().scope();
    }
    return true;
  }

  private static boolean differ(double[] ours, double[] real) {
    return ours.length != real.length
        || IntStream.range(0, real.length)
            .anyMatch(
                row -> !(Math.abs(ours[row] - real[row]) <= TOLERANCE * (1 + Math.abs(real[row]))));
  }
}
