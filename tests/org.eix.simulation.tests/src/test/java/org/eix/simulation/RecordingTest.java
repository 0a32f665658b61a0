package org.eix.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eix.testing.Snippets.model;

import org.eix.testing.Fixtures;
import org.eix.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What is recorded, and what is said of values beyond their limits. Each snippet is the inside of a
 * model with the output y.
 */
class RecordingTest {
  private static final String PARTS =
      "model A parameter Real k[2] = {1, 2}; constant Integer n = 3; parameter String s = \"\";"
          + " Real x(start = 0, fixed = true); equation der(x) = n; when x > 1 then end when; end"
          + " A; A a; parameter Real p(fixed = false), q = 2*p; constant output Real c = 9; initial"
          + " equation p = 4; equation y = 1;";

  @ParameterizedTest
  @CsvSource({"a.k[2], 2", "a.n, 3", "p, 4", "q, 8", "c, 9", "der(a.x), 3"})
  void recordsParametersConstantsAndDerivatives(String name, double value) {
    assertThat(recording(name).last(name)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({"*, y c a.x", "a.*, y c a.x", "*.k, y c a.k[1] a.k[2]", "a.k, y c a.k[1] a.k[2]"})
  void aPatternMeansParametersOnlyIfItFitsNoVariable(String pattern, String names) {
    assertThat(recording(pattern).names()).containsExactly(("time " + names).split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0.75 s: x is 0.75, which is above its max of 0.6 | Real x(max = 0.6) = time, alias(max = 0.6) = x; equation y = x;
          0 s: x is -1, which is below its min of 0        | type T = Real(min = 0); T x = -1 - time; equation y = 1;
          0.3 s: n is 3, which is above its max of 2       | Integer n(max = 2) = integer(10*time); equation y = n;
          q is 8, which is above its max of 4              | parameter Real p(fixed = false), q(max = p) = 2*p; initial equation p = 4; equation y = q;
          """)
  void warnsOnce(String message, String inside) {
    assertThat(Table.of(model(inside), 1, 0.25).warnings())
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void aValueThatComesToRestOnItsLimitIsWithinIt() {
    String inside = "Real x(min = 0, start = 1, fixed = true); equation der(x) = -1e3*x; y = x;";
    assertThat(Table.of(model(inside), 1, 0.25).warnings()).isEmpty();
  }

  private static Table recording(String name) {
    return Fixtures.withFile("M.mo", model(PARTS), file -> Table.of(file, "M", 1, 1, 1e-6, name));
  }
}
