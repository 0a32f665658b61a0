package org.eix.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.IntStream;
import org.eix.common.InputException;
import org.eix.testing.Fixtures;
import org.eix.testing.Snippets;
import org.eix.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The tables of the built-in standard library. The figures of splines are OpenModelica 1.26.3's.
 */
class TablesTest {
  private static final String TABLES =
      "import Modelica.Blocks.Tables.*; import Modelica.Blocks.Sources.*; import"
          + " Modelica.Blocks.Types.*; ";
  private static final String ON_FILE =
      "CombiTable1Ds t(tableOnFile = true, tableName = \"t\", fileName = \"%s\", columns = {2}, u ="
          + " 1); equation y = t.y[1];";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "LinearSegments,                2.2,        6.75,       -1.33333333, 2.66666667",
    "ContinuousDerivative,          1.87927273, 6.77947871, -5.05747554, 26",
    "ConstantSegments,              1,          4.5,        -2,          2.66666667",
    "MonotoneContinuousDerivative1, 2.02037113, 6.79753521, -1.62962963, 2.66666667",
    "MonotoneContinuousDerivative2, 2.024,      6.79166667, -1.62962963, 2.66666667",
    "ModifiedContinuousDerivative,  1.87761194, 6.81616562, -4.90034709, 19.5"
  })
  void joinsPointsAsTheRealLibraryDoes(String smoothness, double a, double b, double c, double d) {
    Table table =
        run(
            """
            CombiTable1Dv t(table = [0.5, 1; 1, 1; 1.5, 1; 2, 4; 3.5, 4.5; 4, 9; 4.25, -2; 5, 0],
              columns = fill(2, 4), u = {1.7, 3.75, 4.5, 6}*time, smoothness = Smoothness.%s);
            output Real z[4] = t.y; equation y = 0;\
            """
                .formatted(smoothness));

    assertThat(lastOfZ(table, 4)).containsExactly(new double[] {a, b, c, d}, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "LinearSegments,       HoldLastPoint, 3.28,       5.66666667, 3",
    "LinearSegments,       Periodic,      3.28,       2.5,        2.5",
    "ContinuousDerivative, HoldLastPoint, 3.04813134, 9.55270655, 3",
    "ContinuousDerivative, LastTwoPoints, 3.04813134, 25.9188034, 31.25",
    "ContinuousDerivative, Periodic,      3.04813134, 4.24155015, 5.37015893",
    "ConstantSegments,     HoldLastPoint, 0,          9,          3",
    "ConstantSegments,     LastTwoPoints, 0,          8.66666667, 9"
  })
  void readsAGridAsTheRealLibraryDoes(
      String smoothness, String beyond, double a, double b, double c) {
    Table table =
        run(
            """
            CombiTable2Dv t(n = 3, u1 = {1.4, 4, -1}*time, u2 = {0.2, 1, 2.5}*time,
              table = [0, -1, 0, 0.5, 2; 0, 1, 4, -2, 3; 1, 5, 0, 7, 2; 3, -3, 8, 1, 6; 3.5, 2, 2, 9, -1],
              smoothness = Smoothness.%s, extrapolation = Extrapolation.%s);
            output Real z[3] = t.y; equation y = 0;\
            """
                .formatted(smoothness, beyond));

    assertThat(lastOfZ(table, 3)).containsExactly(new double[] {a, b, c}, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # The value at time 1, and the integral up to then
          3   | 1.75  | table = [0, 1; 1, 2], smoothness = Smoothness.ConstantSegments, timeScale = 0.5
          7   | 7     | table = [5, 7], extrapolation = Extrapolation.NoExtrapolation
          2   | 1     | table = [0, 0; 1, 2], extrapolation = Extrapolation.NoExtrapolation
          0   | 1     | table = [0, 0; 0.6, 0; 0.6, 1e4; 0.6001, 1e4; 0.6001, 0; 1, 0]
          0   | 0.5   | table = [0, 0; 0.3, 1; 1, 0], timeEvents = TimeEvents.NoTimeEvents
          5   | 2     | table = [0, 2; 1, 2; 1, 5]
          12  | 10.75 | table = [0, 1; 1, 3], startTime = 0.5, offset = {10}
          3   | 1.25  | table = [0, 1; 1, 3], startTime = 0.5, shiftTime = 0
          0   | 0.5   | table = [0, 0; 1, 1], timeScale = 0.01, extrapolation = Extrapolation.Periodic
          1   | 0.3   | table = [0, 1; 0.03, 0; 0.1, 9], startTime = -7.7, smoothness = Smoothness.ConstantSegments, extrapolation = Extrapolation.Periodic
          3   | 2     | table = [0.25, 1; 0.75, 3], extrapolation = Extrapolation.HoldLastPoint
          """)
  void followsTime(double value, double integral, String modifiers) {
    Table table =
        run(
            "CombiTimeTable t("
                + modifiers
                + "); output Real area(start = 0, fixed = true); equation y = t.y[1]; der(area) ="
                + " y;");

    assertThat(new double[] {table.last("y"), table.last("area")})
        .containsExactly(new double[] {value, integral}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.5 | parameter Real t0(fixed = false); CombiTimeTable t(table = [0, 0; 1, 2], startTime = t0); initial equation t0 = time + 0.25; equation y = t.y[1];
          16  | CombiTimeTable t(table = [2, 0; 3, 2], timeScale = 2); CombiTable1Ds c(table = [-1, 0; 7, 1], u = 0); equation y = t.t_min + t.t_max + c.u_min + c.u_max;
          6   | block B extends CombiTimeTable(table = [0, 0; 1, 2]); Real z; equation z = 3*y[1]; end B; B b; equation y = b.z;
          3   | function f output Real t[2, 2] = [0, 1; 1, 3]; end f; CombiTable1Ds t(table = f(), u = time); equation y = t.y[1];
          2.4 | CombiTable1Ds t(table = [0, 1; 0.3, 3; 2, 0], smoothness = Smoothness.ConstantSegments, u = time); equation der(y) = t.y[1];
          0.3 | CombiTable1Ds t(table = [0, 1; 0.03, 0; 0.1, 9], smoothness = Smoothness.ConstantSegments, extrapolation = Extrapolation.Periodic, u = -time); equation der(y) = t.y[1];
          2.5 | CombiTable2Ds t(table = [0, 0, 0.55, 2; 0, 1, 7, 0; 0.3, 2, 34/9, 0; 2, 0, 0, 0], smoothness = Smoothness.ConstantSegments, u1 = time, u2 = time); equation der(y) = t.y;
          1.5 | CombiTable1Ds t(table = [0, 0; 1, 1; 2, 5], u = y); equation t.y[1] = 3*time;
          """)
  void isPartOfAModel(double expected, String inside) {
    assertThat(run(inside).last("y")).isCloseTo(expected, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in t cannot be used: its first column must rise, but 1 follows 1 | CombiTable1Ds t(table = [1, 0; 1, 2], u = 0);
          its first column must not fall               | CombiTimeTable t(table = [1, 0; 0, 2]);
          its first column must rise                   | CombiTimeTable t(table = [0, 0; 0, 2; 1, 1], smoothness = Smoothness.ContinuousDerivative);
          its first row must rise                      | CombiTable2Ds t(table = [0, 2, 1; 0, 5, 5], u1 = 0, u2 = 0);
          the only spline over two inputs              | CombiTable2Ds t(table = [0, 1, 2; 0, 5, 5], u1 = 0, u2 = 0, smoothness = Smoothness.ModifiedContinuousDerivative);
          it has no column 3                           | CombiTimeTable t(table = [0, 0], columns = {3});
          it needs a row                               | CombiTimeTable t;
          it is periodic                               | CombiTimeTable t(table = [1, 0; 1, 2], extrapolation = Extrapolation.Periodic);
          it needs a tableName                         | CombiTimeTable t(tableOnFile = true, fileName = "a.txt");
          read at 2, but goes only from 0 to 1         | CombiTable1Ds t(table = [0, 0; 1, 2], u = 2, extrapolation = Extrapolation.NoExtrapolation);
          read at 0.75, but goes only from 0 to 0.6    | CombiTimeTable t(table = [0, 0; 0.6, 2], extrapolation = Extrapolation.NoExtrapolation);
          """)
  void aFaultNamesTheUsersLine(String message, String table) {
    assertThatThrownBy(() -> run(table + " equation y = 0;"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("M.mo:1:", message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"CombiTimeTable t(%s);", "CombiTable1Ds t(%s, u = time);"})
  void warnsOfExtrapolationIfAsked(String table) {
    assertThat(
            run(table.formatted("table = [0, 0; 0.6, 1], verboseExtrapolation = true")
                    + " equation y = 0;")
                .warnings())
        .singleElement()
        .asString()
        .contains("in t", "0.75");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#1\ndouble t(2,2)\n0 1\n2 7",
        "\uFEFF#1\r\n"
            + "double u(1,2)\r\n"
            + "9 9\r\n"
            + "  float t (2, 2) # °C\r\n"
            + "# remark\r\n\r\n"
            + "0,1; # first\r\n"
            + "2\t.7e1\r\n"
            + "double v(1,1)\r\n"
            + "5\r\n",
        "#1\ndouble t(2,2)\n0\n1 2\n7\n"
      })
  void readsATextFileBesideTheModel(String text) {
    Fixtures.write(folder.resolve("data.txt"), text);

    Table table = run(ON_FILE.formatted("data.txt"));

    assertThat(table.last("y")).isEqualTo(4);
    assertThat(table.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          does not start with the line #1 | double t(2,2)/0 1/2 7
          data.txt:5: the table should have 2 rows of 2 numbers, so the rest is left out | #1/double t(2,2)/0 1/2 7/3 9
          """)
  void warnsOfADoubtfulFile(String message, String lines) {
    Fixtures.write(folder.resolve("data.txt"), lines.replace('/', '\n'));

    assertThat(run(ON_FILE.formatted("data.txt")).warnings())
        .singleElement()
        .asString()
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          data.txt | there is no line 'double t(       | #1/double u(1,2)/0 1
          data.txt | data.txt:4: 'x' is no number      | #1/double t(2,2)/0 1/2 x
          data.txt | ends after 3 numbers              | #1/double t(2,2)/0 1/2/double u(1,1)/7
          data.txt | this line goes beyond them        | #1/double t(2,2)/0 1 5/2 7
          data.txt | which this file cannot hold       | #1/double t(999999999,999999999)/0 1
          data.csv | data.csv:2: this row must have 2  | 0,1/2,,/3,4
          data.mat | this is no MATLAB file            | 0,1
          """)
  void refusesAFaultyFile(String name, String message, String lines) {
    Fixtures.write(folder.resolve(name), lines.replace('/', '\n'));

    assertThatThrownBy(() -> run(ON_FILE.formatted(name)))
        .hasMessageContainingAll("M.mo:1:", "the table in t cannot be read", message);
  }

  @Test
  void readsCsv() {
    Fixtures.write(folder.resolve("data.CSV"), "0, 1\r\n2, 7\r\n\r\n");

    assertThat(run(ON_FILE.formatted("data.CSV")).last("y")).isEqualTo(4);
  }

  /** SciPy wrote a text and then t = [0, 1; 2, 7], as version 4 and compressed as version 7. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "MwAAAAEAAAACAAAAAAAAAAUAAABub3RlAGFiAAAAAAIAAAACAAAAAAAAAAIAAAB0AAAAAAAAAAAAAAAAAAAAAEAAAAAAAADwPwAAAAAAABxA",
        "TUFUTEFCIDUuMCAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAAAAAAAAAAAAABSU0PAAAAKwAAAHic42NgYDAAYjYg5gBiFgYIYIXyGYGYCUyzMOTll6QKAHmJSQwMACdoAvEPAAAAKgAAAHic42NgYLAAYjYg5gBiLgYIYIXymaCYEQhLgDQzVBwkysjAzgAAIfwA+w=="
      })
  void readsAMatlabFile(String content) throws IOException {
    Files.write(folder.resolve("data.mat"), Base64.getDecoder().decode(content));

    assertThat(run(ON_FILE.formatted("data.mat")).last("y")).isEqualTo(4);
  }

  private Table run(String inside) {
    return Table.of(
        Fixtures.write(folder.resolve("M.mo"), Snippets.model(TABLES + inside)),
        "M",
        1,
        0.25,
        1e-9);
  }

  private static double[] lastOfZ(Table table, int size) {
    return IntStream.rangeClosed(1, size).mapToDouble(i -> table.last("z[" + i + "]")).toArray();
  }
}
