package org.eix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import org.eix.testing.Desk;
import org.eix.testing.Eix;
import org.eix.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A hand-written model reads two-zones.ifc through EIXIfc. Its rooms are 4 by 5 by 3 m. */
class IfcFromModelicaTest {
  private static final String PARTITION = "3nPEpPpSGYVZCxNjb3UFnF";
  private static final String STORE = "0G$SEhYazrAdqkcX0ABdoJ";

  @TempDir private Path folder;
  private Desk desk;

  @BeforeEach
  void layOut() {
    desk = new Desk(folder).choose("north: 30");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          60   | volume(e)              | OFFICE
          21   | area(e)                | SOUTH
          9    | area(e)                | SOUTH, space = OFFICE
          180  | azimuth(e)             | SOUTH
          210  | azimuth(e)             | SOUTH, settings = "settings.yaml"
          0.5  | thickness(e, 2)*{2, 1} | SOUTH
          2    | layerCount(e)          | SOUTH
          0.55 | gValue(e)              | WINDOW
          90   | azimuth(e)             | PARTITION, space = OFFICE
          270  | azimuth(e)             | PARTITION, space = STORE
          """)
  void answers(double expected, String question, String arguments) {
    assertThat(value(question, arguments)).isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          it lies between rooms                          | area(e)            | PARTITION
          has no volume                                  | volume(e)          | SOUTH
          2 values of density, and the model expects 3   | sum(density(e, 3)) | SOUTH
          no element that bounds one, has the GlobalId x | area(e)            | "x"
          bounds a room                                  | area(e)            | WINDOW, space = STORE
          must be known before the simulation starts     | sum(ones(layerCount(e))) | SOUTH
          absent.yaml                                    | area(e)            | WINDOW, settings = "absent.yaml"
          """)
  void refuses(String message, String question, String arguments) {
    Eix run = simulate(question, arguments);
    assertThat(run.exitCode()).isOne();
    assertThat(run.err()).contains("M.mo:", message);
  }

  @Test
  void warnsOfAGuessInAValue() {
    desk.revise("GlazingAreaFraction", "Other");
    assertThat(simulate("frameFraction(e)", "WINDOW").err())
        .contains(Desk.WINDOW + ": its frameFraction is not in the file");
  }

  @Test
  void aChangedIfcFileOutdatesTheResults() {
    value("area(e)", "SOUTH");
    Eix.succeed("status", desk.out());
    desk.revise("'South wall'", "'Front wall'");
    assertThat(Eix.run("status", desk.out()).out()).contains("b.ifc");
  }

  private double value(String question, String arguments) {
    Eix run = simulate(question, arguments);
    assertThat(run.exitCode()).as(run.err()).isZero();
    String last = Iterables.getLast(desk.read("results.csv").lines().toList());
    return Double.parseDouble(last.substring(last.indexOf(',') + 1));
  }

  private Eix simulate(String question, String arguments) {
    Path model =
        Fixtures.write(
            folder.resolve("M.mo"),
            """
            model M
              import EIXIfc.*;
              constant String OFFICE = "%s", STORE = "%s", SOUTH = "%s", WINDOW = "%s", PARTITION = "%s";
              parameter Element e = Element("b.ifc", %s);
              parameter Real p = %s;
              output Real y = p*time;
            end M;
            """
                .formatted(
                    Desk.OFFICE,
                    STORE,
                    Desk.SOUTH_WALL,
                    Desk.WINDOW,
                    PARTITION,
                    arguments,
                    question));
    return Eix.run("simulate", model, "--model", "M", "-o", desk.out());
  }
}
