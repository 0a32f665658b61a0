package org.eix.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eix.testing.Fixtures;
import org.eix.testing.Peers;
import org.eix.testing.Snippets;
import org.eix.testing.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The back end against the real omc, in a home that has no library and with no compiler set. */
class OpenModelicaTest {
  @TempDir Path folder;
  private final Table table = new Table();

  @BeforeEach
  void needsOmc() {
    Peers.assumeOmc();
  }

  private SimulationRequest request(String name, String text) {
    return SimulationRequest.of(Fixtures.write(folder.resolve(name), text), "M", Snippets.LIBRARIES)
        .on(Engine.OPENMODELICA);
  }

  private void simulate(SimulationRequest request, Monitor monitor) {
    Map<String, String> environment =
        Map.of("PATH", System.getenv("PATH"), "HOME", folder.resolve("home").toString());
    new Simulator(request, table, monitor, environment).run();
  }

  @Test
  void givesTheRowsNamesAndWarningsOfTheEmbeddedEngine() {
    SimulationRequest request =
        request(
                "M.mo",
                """
                model M
                  type E = enumeration(a, b);
                  record R Real z; Real a; end R;
                  parameter Real p = 2;
                  output Real x(start = 1, fixed = true);
                  output Real k = 5, negated = -x, byName[E] = {p, time}, 'a b' = 2*time;
                  output R r(z = 1, a = time);
                  output Boolean late = time >= 1;
                  output Integer ticks(start = 0, fixed = true);
                  Real m[2, 2] = {{1, 2}, {time, 4}};
                protected
                  Real hidden = 3*time;
                equation
                  der(x) = -1;
                  when sample(0, 2) then ticks = pre(ticks) + 1; end when;
                  assert(x > -0.999 or time < 2, "x is \\"low\\"", AssertionLevel.warning);
                end M;
                """)
            .until(2.5)
            .every(1)
            .recording(List.of("hid*", "m", "p", "der(x)", "*"));
    simulate(request, table);
    Table embedded = Table.of(request.on(Engine.EMBEDDED));
    assertThat(table.column("time")).containsExactly(0, 1, 2, 2.5);
    assertThat(table.names()).isEqualTo(embedded.names());
    for (String name : embedded.names()) {
      assertThat(table.column(name)).as(name).containsExactly(embedded.column(name), within(1e-6));
    }
    assertThat(table.column("p")).containsOnly(2);
    assertThat(table.warnings())
        .singleElement()
        .asString()
        .startsWith(folder.resolve("M.mo") + ":16:3: warning: at time 2")
        .endsWith("an assertion fails: x is \"low\"");
  }

  @Test
  void takesOddPathsAndEncodingsAndEndsWithTheRowOfATermination() throws IOException {
    Path odd = folder.resolve("my \"mod'els\" $(touch x) `é`");
    Fixtures.write(odd.resolve("täble \"1\".txt"), "#1\ndouble t(2,2)\n0 0\n1 10\n");
    Path file = odd.resolve("M.mo");
    Files.writeString(
        file,
        """
        model M "Grüße"
          Modelica.Blocks.Sources.CombiTimeTable t(
            tableOnFile = true, tableName = "t", fileName = "täble \\"1\\".txt", verboseRead = false);
          output Real y = t.y[1];
        equation
          when y > 7.5 then terminate("voll"); end when;
          annotation (experiment(Interval = 0.5));
        end M;
        """
            .replace("\n", "\r\n"),
        StandardCharsets.UTF_16);
    simulate(SimulationRequest.of(file, "M", Snippets.LIBRARIES).on(Engine.OPENMODELICA), table);
    assertThat(table.column("y")).containsExactly(new double[] {0, 5, 7.5}, within(1e-6));
    assertThat(table.warnings())
        .contains(file + ":6:21: warning: at time 0.75 s: the model ends the simulation: voll");
  }

  @Test
  void runsCodeOfTheModelsOwnAndSaysTheCauseOfAFailureFirst() {
    Fixtures.write(
        folder.resolve("Resources/Include/twice.c"), "double twice(double x) { return 2*x; }");
    SimulationRequest request =
        request(
            "M.mo",
            """
            model M
              function twice input Real x; output Real y;
              external "C" annotation (Include = "#include \\"twice.c\\""); end twice;
            output Real y = twice(time); equation
              when terminal() then assert(y < 1, "too much"); end when;
              annotation (experiment(Interval = 0.25));
            end M;
            """);
    assertThatThrownBy(() -> simulate(request, table))
        .hasMessageStartingWith(
            request.source() + ":5:24: error: at time 1 s: an assertion fails: too much");
  }

  @Test
  void looksForNoLibraryThatIsMissing() {
    SimulationRequest request =
        request(
            "M.mo", "model M\n Lost.Part part;\n annotation (uses(Lost(version = \"1\"))); end M;");
    assertThatThrownBy(() -> simulate(request, table))
        .hasMessageStartingWith(request.source() + ":2:2: error: OpenModelica: Class Lost.Part")
        .message()
        .doesNotContainIgnoringCase("download", "index", "package Lost");
    assertThat(folder.resolve("home")).doesNotExist();
  }

  @Test
  @Timeout(120)
  void tellsItsProgressAndCanBeCancelled() {
    var shares = new ArrayList<Double>();
    var monitor =
        new Monitor() {
          @Override
          public void progress(double share) {
            shares.add(share);
          }

          @Override
          public boolean isCancelled() {
            return shares.stream().anyMatch(share -> share > 0);
          }
        };
    SimulationRequest request =
        request(
            "M.mo",
            "model M output Real x(start = 0, fixed = true); equation der(x) = sin(time); end M;");
    assertThatThrownBy(() -> simulate(request.until(1e9).every(100), monitor))
        .isInstanceOf(CancellationException.class);
    assertThat(Iterables.getLast(shares)).isStrictlyBetween(0.0, 1.0);
  }
}
