package org.eix.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Iterables;
import com.google.common.io.MoreFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eix.testing.Fixtures;
import org.eix.testing.Peers;
import org.eix.testing.Snippets;
import org.eix.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small models with the answers that OpenModelica gives. */
class ModelicaCasesTest {
  static Stream<Path> accepted() {
    return Snippets.cases("accept");
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void givesTheValueOfItsFirstLine(Path file) {
    double expected =
        Double.parseDouble(Fixtures.read(file).lines().findFirst().orElseThrow().split("= ")[1]);
    assertThat(Table.of(file, "P.M", 1, 0.25, 1e-9).last("y"))
        .isCloseTo(expected, within(1e-6 * Math.max(1, Math.abs(expected))));
  }

  /** As parts of one model, since omc takes seconds for each. */
  @Test
  void theAcceptedModelsAreTheSameInOpenModelica(@TempDir Path folder) {
    Peers.assumeOmc();
    var packages = new StringBuilder();
    var parts = new StringBuilder();
    for (Path file : accepted().toList()) {
      String name = "of_" + MoreFiles.getNameWithoutExtension(file);
      packages.append(Fixtures.read(file).replaceAll("\\bP\\b", name));
      parts.append("%1$s.M %1$s_;\n".formatted(name));
    }
    Path all =
        Fixtures.write(
            folder.resolve("All.mo"),
            packages
                + "model All\n"
                + parts
                + "annotation (experiment(Tolerance = 1e-9)); end All;");
    SimulationRequest request =
        SimulationRequest.of(all, "All", Snippets.LIBRARIES).every(0.37).recording(List.of("*_.y"));
    Table embedded = Table.of(request);
    Table other = Table.of(request.on(Engine.OPENMODELICA));
    assertThat(other.names()).isEqualTo(embedded.names()).hasSize((int) accepted().count() + 1);
    for (String name : embedded.names()) {
      double size = Math.max(1, Math.abs(embedded.last(name)));
      assertThat(other.column(name))
          .as(name)
          .containsExactly(embedded.column(name), within(1e-5 * size));
    }
  }

  @Test
  void aYearOfOneZoneAgreesWithOpenModelica() {
    Table table =
        Table.of(
            Fixtures.shared("modelica/benchmark/Full.mo"), "Full.OneZone", 31_536_000, 3600, 1e-6);
    List<String[]> reference =
        Fixtures.read(Fixtures.shared("modelica/benchmark/OneZone.reference.csv"))
            .lines()
            .skip(1)
            .map(line -> line.split(","))
            .toList();
    assertThat(table.column("TAir"))
        .containsExactly(
            reference.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray(),
            within(0.02));
    assertThat(table.last("heating"))
        .isCloseTo(Double.parseDouble(Iterables.getLast(reference)[2]), withinPercentage(0.05));
  }
}
