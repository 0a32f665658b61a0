package org.eix.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eix.testing.Snippets.model;

import org.eix.common.InputException;
import org.eix.testing.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The initial problem. Each snippet is the inside of a model with the output y. */
class InitialisationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          # Parameters that are not fixed
          2   | parameter Real t(fixed = false), next = t + 0.3; Integer n(start = 0, fixed = true); initial equation t = time + 0.1; equation when sample(next, 5*t) then n = pre(n) + 1; end when; y = n;
          6   | parameter Real p(fixed = false); Real x(start = 2*p, fixed = true); initial equation p^3 = 27; equation der(x) = 0; y = x;
          -2  | parameter Real p(fixed = false); Real x(start = p); initial equation p = -1; equation x^2 = 4; y = x;
          9   | parameter Integer k(fixed = false); parameter Boolean b(fixed = false); initial algorithm k := 3; b := k > 2; equation y = if b then k*k else 0;
          5   | parameter Real t(fixed = false); Modelica.Blocks.Sources.CombiTimeTable s(table = [0, 0; 1, 10], startTime = t); initial equation t = time + 0.5; equation y = s.y[1];
          0   | function f input Real t; output Real v = t; algorithm assert(t < 0.5, "late"); end f; parameter Real p(fixed = false); initial equation p = f(time); equation y = p;
          # Equations have no direction
          333 | discrete Real d; Real x(start = 293); initial equation x = d; equation when initial() then d = 333; end when; der(x) = 0; y = x;
          333 | discrete Real d; Real x(start = 293); initial equation d = x; equation when initial() then d = 333; end when; der(x) = 0; y = x;
          5   | Real d, x(start = 5); initial equation d = x; equation when time > 2 then d = 0; end when; der(x) = 0; y = d;
          8   | initial equation y = pre(y); equation when {initial(), sample(0.5, 1)} then y = 0.5*pre(y) + 4; end when;
          4   | Integer a, b; initial equation 2*a + 1 = 5; a + 2 = b; equation when time > 2 then a = 0; b = 0; end when; y = b;
          1   | Boolean on, u = time < 2; initial equation pre(on) = u; equation on = pre(on); y = if on then 1 else 0;
          4   | Real x; equation when initial() then reinit(x, 3); end when; der(x) = 1; y = x;
          3   | initial equation der(y) = 0; equation der(y) = if y < 1 then 2 - y else 3 - y;
          # Singular points
          2   | equation y*abs(y) = 4*time;
          0   | equation y*abs(y) = 0*time;
          -1  | equation y^3 = 1 - 2*time;
          4   | equation sqrt(y) = 2*time;
          -1  | equation log(-y) = 0;
          0.5 | Real x; equation x*y = 1; x/y = 4;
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
          nothing fixes y, x,         | Real x; equation der(y) = 1; der(x) = 1;
          hold for any value of       | Real a, b; equation a + b = time; 2*a + 2*b = 2*time; y = a + b;
          2 = 1; it is left out       | Real T(start = 1, fixed = true) = 2; equation der(T) = y;
          nothing fixes p               | parameter Real p(fixed = false); equation y = p;
          nothing fixes y             | equation when time > 0.5 then y = 1; end when;
          of x follow from the others | Real x(start = 1, fixed = true); initial equation y = 1; equation der(y) = 1; x = y;
          hold for any value of           | Real x(start = 3); initial equation der(x) = 0; der(y) = 0; equation der(y) = x - y; der(x) = y - x;
          """)
  void warnsOnce(String message, String inside) {
    assertThat(Table.of(model(inside), 1, 0.25).warnings())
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
          condition of x contradicts | Real x(start = 2, fixed = true); initial equation y = 1; equation der(y) = 1; x = y;
          condition of b contradicts | Boolean b = time > 1; initial equation b = true; equation y = 1;
          the start values of y      | equation y^2 = -1;
          """)
  void stopsWithThePlace(String message, String inside) {
    assertThatThrownBy(() -> Table.of(model(inside), 1, 0.25))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("P.mo:2:", message);
  }
}
