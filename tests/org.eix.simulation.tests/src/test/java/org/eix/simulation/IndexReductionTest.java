package org.eix.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eix.testing.Snippets.model;

import org.eix.common.InputException;
import org.eix.testing.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Constraints between states. Each snippet is the inside of a model with the output y. */
class IndexReductionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          # Heat capacities that are joined, or whose temperature is given
          2    | Real a(start = 1, fixed = true), b, q; equation 2*der(a) = 5 - q; 3*der(b) = q; b = a + 10; y = a;
          -8   | Real a, b(start = 1, fixed = true), q; equation 2*der(a) = 5 - q; 3*der(b) = q; b = a + 10; y = a;
          -8   | Real a, b(start = 1), q; equation 2*der(a) = 5 - q; 3*der(b) = q; b = a + 10; y = a;
          5    | Real a(start = 4, stateSelect = StateSelect.prefer), b(start = 1), q; equation 2*der(a) = 5 - q; 3*der(b) = q; b = a + 10; y = a;
          5    | Real a(start = 4), b(start = 1, stateSelect = StateSelect.avoid), q; equation 2*der(a) = 5 - q; 3*der(b) = q; b = a + 10; y = a;
          21   | Real T = 20 + time^2; equation 10*der(T) = y - (T - 20);
          # Through functions and tables
          12   | function f input Real u; output Real v = u^3; end f; Real x = f(1 + time); equation y = der(x);
          0.25 | function f input Real u; output Real v = 1; algorithm while abs(v*v - u) > 1e-14 loop v := (v + u/v)/2; end while; end f; Real x = f(3 + time); equation y = der(x);
          4    | Modelica.Blocks.Sources.CombiTimeTable t(table = [0, 0; 0.5, 1; 2, 7]); Real T = t.y[1]; equation y = der(T);
          # Higher derivatives, and derivatives that only a condition reads
          6    | Real x = time^3; equation y = der(der(x));
          0.5  | Real x = time - time^2; equation when der(x) < 0 then y = time; end when;
          2    | Real x; initial equation der(y) = 0; equation y = 2*x; der(x) = 1 - x;
          2    | Real p(start = 0, fixed = true), w(start = 0, fixed = true), q, v, t; equation der(p) = w; der(q) = v; der(w) = 10 - 2*t; der(v) = t; q = 2*p; y = q;
          # What must be a state
          1.25 | Real u(start = 0, fixed = true); equation u = 2*y; der(u) = 1; when time >= 0.5 then reinit(y, 1); end when;
          1    | Real u; initial equation y = 0; equation u = y^3 + y; der(u) = 2; when false then reinit(y, 0); end when;
          """)
  void givesTheValueAtTimeOne(double expected, String inside) {
    assertThat(Table.of(model(inside), 1, 1).last("y")).isCloseTo(expected, within(1e-6));
  }

  @Test
  void aPendulumKeepsItsLengthAndItsEnergy() {
    assertThat(Table.of(pendulum(0.6), 3, 0.1).column("y"))
        .containsOnly(new double[] {-0.8 * 9.81}, within(1e-6));
  }

  @Test
  void refusesAPendulumThatNoOneChoiceOfStatesCanFollow() {
    assertThatThrownBy(() -> Table.of(pendulum(1), 3, 0.1))
        .hasMessageContainingAll("P.mo:2:", "does not support states that must be chosen anew");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          cannot be one      | Real x(stateSelect = StateSelect.always) = time; equation y = x;
          cannot be one      | equation y = time; when y > 0.5 then reinit(y, 0); end when;
          has to be a state  | Real x(stateSelect = StateSelect.never); equation der(x) = 1; y = x;
          is singular        | Real a, b, q; equation der(a) = q; der(b) = y; a - b = 1; 2*a - 2*b = 3;
          of T contradicts   | Real T(start = 1, fixed = true) = 2 + time; equation der(T) = y;
          """)
  void stopsWithThePlace(String message, String inside) {
    assertThatThrownBy(() -> Table.of(model(inside), 1, 0.25))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("P.mo:2:", message);
  }

  /** Its output is its energy. */
  private static String pendulum(double start) {
    return model(
        "Real x(start = %s, fixed = true), h(start = %s), u, v, f; initial equation u + v = 0;"
                .formatted(start, -Math.sqrt(1 - start * start))
            + " equation der(x) = u; der(h) = v; der(u) = -f*x; der(v) = -f*h - 9.81; x^2 + h^2 ="
            + " 1; y = 9.81*h + (u^2 + v^2)/2;");
  }
}
