package org.eix.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eix.testing.Snippets.model;

import org.eix.common.InputException;
import org.eix.testing.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values that are no numbers. Each snippet is the inside of a model with the output y. */
class UndefinedValueTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          log is not defined for    | equation y = if log(0.6 - time) > -99 then 1 else 0;
          sqrt is not defined for   | Real unused = sqrt(0.6 - time); equation y = 1;
          sqrt is not defined for   | equation y = if sqrt(abs(time - 0.6) - 1e-5) > 5 then 1 else 0;
          it divides by zero        | Real x = 0; equation y = min(1, 1/x);
          it divides by zero        | Real x = 0; equation when time > 0.5 then y = atan(1/x); end when;
          it divides by zero        | parameter Real p(fixed = false); initial equation p = 1/time; equation y = p;
          ^ is not defined for      | equation y = 1; assert((0.5 - time)^0.5 < 2, "large");
          subscript is out of range | parameter Real a[2] = {1, 2}; equation y = if a[integer(3*time) + 1] > 0 then 1 else 0;
          subscript is out of range | Real a[2] = {1, time}; initial equation y = 0; equation der(y) = a[integer(3*time) + 1];
          asin is not defined for   | Real x(start = 0, fixed = true); equation der(x) = 1; when x > 0.5 then reinit(x, asin(4*pre(x))); end when; y = x;
          / is not defined for      | parameter Real p = 0; equation y = if time > 0.5 then 1/p else 0;
          fails in f: too much      | function f input Real u; output Real v = 0; algorithm while v < u loop v := v + 1; end while; assert(v < 3, "too much"); end f; \
                                      equation y = if f(4*time) > 1 then 1 else 0;
          for y, whose factor is    | Real k = if time < 0.5 then 1 else 0; equation k*y = 1;
          """)
  void stopsWithThePlace(String message, String inside) {
    assertThatThrownBy(() -> Table.of(model(inside), 1, 0.25))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("P.mo:2:", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0 | Real x = 0.5 - time; equation y = if x > 0 then (if log(x) > -1 then 2 else 1) else 0;
          0 | Real x(start = 0, fixed = true); equation der(x) = 1; y = if x < 0 then floor(1/(x - 0.5)) else 0;
          1 | parameter Real a[2] = {1, 2}; Integer i = integer(3*time) + 1; equation y = if i <= 2 and a[i] > 0 then 0 else 1;
          0 | parameter Real p = 0; equation y = if time > 2 then 1/p + log(p) else 0;
          1 | function f input Real u; output Real v = 1; algorithm while v > u loop v := v/2; end while; end f; equation y = if time > 2 then f(-time) else 1;
          0 | initial equation y = 0.04; equation der(y) = if y > 0 then -sqrt(y) else 0;
          1 | initial equation y = 0; equation der(y) = if time^2 < 0.25 then 24*time*sqrt(0.25 - time^2) else 0;
          1 | Real x(start = 1e3, fixed = true); equation der(x) = -100*log(x)*x; y = x;
          1 | function f output String s = "no"; algorithm assert(false, s); end f; equation assert(true, f()); y = 1;
          """)
  void givesTheValueAtTimeOne(double expected, String inside) {
    assertThat(Table.of(model(inside), 1, 1).last("y")).isCloseTo(expected, within(1e-6));
  }
}
