package org.eix.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eix.testing.Snippets.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eix.common.InputException;
import org.eix.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * delay(), semiLinear(), homotopy() and functions with events. Each snippet is the inside of a
 * model with the output y.
 */
class SpecialOperatorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          # delay
          0.25   | equation y = delay(time^2, 0.5);
          3      | equation y = delay(3 + time, 2);
          1      | equation y = delay(sin(40*time), 0.3) - sin(28) + 1;
          0.5625 | equation y = delay(time^2, time/4, 1);
          0.125  | initial equation y = 1; equation der(y) = -delay(y, 0.5);
          0.3678794 | initial equation y = 1; equation der(y) = -delay(y, 1e-9);
          0.7    | Real d = delay(if time >= 0.4 then 1 else 0, 0.3); equation when d > 0.5 then y = time; end when;
          1      | equation y = delay(if time >= 0.7 then 1 else 0, 0.3);
          0.8    | Real d = delay(if time >= 0.4 then 1 else 0, time/2, 1); equation when d > 0.5 then y = time; end when;
          1      | initial equation y = 0; equation der(y) = delay(if abs(time - 0.2) < 0.5e-3 then 1e3 else 0, 0.5);
          4      | equation y = (if initial() then 0 else delay(y, 0.3)) + (if time >= 0.05 then 1 else 0);
          2      | Real x; initial equation y = 2; equation der(x) = 0; y = delay(x, 0.5);
          2.25   | equation y = sum(delay({1, 2}*time, 0.25));
          # semiLinear, while nothing flows
          60     | Real m = max(0, 0.5 - time), h; equation h = semiLinear(m, 60, y); h = semiLinear(m, y, 20);
          20     | Real m = 0.5 - time, h; equation h = semiLinear(m, 60, y); h = semiLinear(m, y, 20);
          60     | Real m = 0, n = -m, h, g = -h, a, b; equation h = semiLinear(m, 60, a); h = semiLinear(m, b, 20); g = semiLinear(n, y, a); h = semiLinear(m, y, b);
          30     | Real m[3] = {2, -1, -1}*max(0, 0.5 - time), h[3] = semiLinear(m, y, {10, 20, 60}); equation sum(h) = 0;
          40     | Real m[3] = {2, -1, -1}*max(0, time - 0.5), h[3] = semiLinear(m, y, {10, 20, 60}); equation sum(h) = 0;
          7      | Real m = 0, h = 0; equation h = semiLinear(m, y, 7);
          # homotopy picks a solution
          -3     | Real x(start = 1); equation homotopy(x^2 - 9, -x - 2) = 0; y = x;
          2      | initial equation der(y) = 0; equation der(y) = homotopy(actual = max(-1, min(1, 100*(2 - y))), simplified = 2 - y);
          1      | equation y = homotopy(time, 5);
          # Functions
          1      | function f input Real t; output Real v = if abs(t - 0.3) < 0.5e-4 then 1e4 else 0; annotation(GenerateEvents = true); end f; initial equation y = 0; equation der(y) = f(time);
          0.4    | function f input Real t; output Boolean b; algorithm b := t > 0.4; annotation(GenerateEvents = true); end f; equation when f(time) then y = time; end when;
          3      | function f input Real t; output Integer k; algorithm k := integer(t); annotation(GenerateEvents = true); end f; Integer k = f(3.5*time); equation y = k;
          """)
  void givesTheValueAtTimeOne(double expected, String inside) {
    assertThat(Table.of(model(inside), 1, 1).last("y")).isCloseTo(expected, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          between zero and its maximum    | equation y = delay(time, 2, 1);
          between zero and its maximum    | equation y = delay(time, time, 0.5);
          must be a parameter expression  | equation y = delay(time, time);
          can change only at events       | function f input Real t; output Boolean b = t > 0.4; end f; Boolean b; equation b = f(time); y = 1;
          does not support GenerateEvents | function f input Real t; output Real v = 0; algorithm while v < t loop v := v + 1; end while; annotation(GenerateEvents = true); end f; equation y = f(time);
          """)
  void stopsWithThePlace(String message, String inside) {
    assertThatThrownBy(() -> Table.of(model(inside), 1, 0.25))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("P.mo:2:", message);
  }

  /** The checker lets it pass in a released library. */
  @Test
  void anIntegerAmongTheResultsOfACallCausesEvents(@TempDir Path folder) throws IOException {
    Path library = Files.createDirectory(folder.resolve("P"));
    Files.writeString(
        library.resolve("package.mo"),
        """
        package P
          function f input Real t; output Real v = t; output Integer k = integer(t); end f;
          model A Real v; Integer k; equation (v, k) = f(4*time); end A;
          annotation (version = "1.0.0", versionDate = "2020-01-01");
        end P;
        """);
    Path file =
        Files.writeString(
            library.resolve("M.mo"),
            "within P; " + model("A a; equation when a.k == 1 then y = time; end when;"));
    assertThat(Table.of(file, "P.M", 1, 1, 1e-9).last("y")).isCloseTo(0.25, within(1e-6));
  }
}
