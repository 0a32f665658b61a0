package org.eix.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eix.testing.Snippets.model;

import org.eix.common.InputException;
import org.eix.testing.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Events, with one row of results for the whole run. Each snippet is the inside of a model with the
 * output y.
 */
class EventTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          # Samples and other known times
          11    | Integer n(start = 0, fixed = true); Boolean b = mod(time, 0.2) > 0 and time > 0.3; equation when sample(0, 0.1) then n = pre(n) + 1; end when; y = n;
          11    | Integer n(start = 0, fixed = true); equation when {sample(-7, 0.1), sample(0, 0.5)} then n = pre(n) + 1; end when; y = n;
          2     | Integer n(start = 0, fixed = true); equation when sample(0, 0.25) then n = pre(n) + 1; end when; when time > 0.25 then y = n; end when;
          2     | Integer n(start = 0, fixed = true); Boolean late = time > 0.5; equation when sample(0, 0.25) then n = pre(n) + (if late then 1 else 0); end when; y = n;
          3     | Integer n(start = 0, fixed = true); Boolean late = time >= 0.8; equation when sample(0.1, 0.1) then n = pre(n) + (if late then 1 else 0); end when; y = n;
          1     | equation when time - 0.1 >= 0.2 then y = if time - 0.1 >= 0.2 then 1 else 2; end when;
          0     | equation y = if time > 1 then 1 else 0;
          0     | Integer n(start = 0, fixed = true); Real u = if time < 0.8 then (time - 0.2)/0.6 else 1; equation when u > 1 then n = 1; end when; y = n;
          1e-4  | initial equation y = 0; equation der(y) = if mod(time, 0.1) >= 0.05 and mod(time, 0.1) < 0.05001 then 1 else 0;
          # Kinks without an event, before the first stage of a step
          0.045 | initial equation y = 0; equation der(y) = max(0, 0.3 - time);
          0.02  | initial equation y = 0; equation der(y) = if time < 0.5 then 0 else max(0, 0.7 - time);
          0.045 | Modelica.Blocks.Tables.CombiTable1Ds t(table = [0, 0.3; 0.3, 0; 1, 0]); initial equation y = 0; equation t.u = time; der(y) = t.y[1];
          # Changes that are undone within a step
          159   | Integer n(start = 0, fixed = true); equation when sin(1000*time) > 0.9999 then n = pre(n) + 1; end when; y = n;
          1     | initial equation y = 0; equation der(y) = if abs(time - 0.3) < 0.5e-4 then 1e4 else 0;
          1     | Integer n(start = 0, fixed = true); Real x(start = 0, fixed = true); equation der(x) = 1; when exp(-((x - 0.7)/1e-3)^2) > 0.5 then n = pre(n) + 1; end when; y = n;
          1     | Integer n(start = 0, fixed = true); Real x(start = 0, fixed = true); equation der(x) = 0.6 - 2*time; when x > 0.08999 then n = pre(n) + 1; end when; y = n;
          16    | Integer n(start = 0, fixed = true); Real z; equation z^3 + z = 2*sin(100*time); when z > 0.99 then n = pre(n) + 1; end when; y = n;
          1     | Modelica.Blocks.Tables.CombiTable1Ds t(table = [0, 0; 0.41, 0; 0.4101, 1; 0.4102, 0; 1, 0]); initial equation y = 0; \
                  equation t.u = time; when t.y[1] > 0.5 then y = pre(y) + 1; end when;
          # The event iteration
          1     | Real z; equation when sample(0.5, 1) then y = 12 - 11*z; end when; z + z^3 = 2*y;
          7     | function f input Boolean b; output Boolean c = b; end f; initial equation y = 7; equation when f(initial()) then y = 2; end when;
          2     | Real x(start = 4, fixed = true); equation when sample(0.5, 1) then x = 1.5*pre(x) - x^2; end when; y = x;
          1     | Integer a, b; equation when time > 0.5 then a = 1; end when; b = pre(a); assert(a == b, "apart"); y = b;
          3     | function f input Real u; output Integer k = integer(u); end f; Real d; Integer k = f(d); equation when sample(0, 0.5) then d = 3*time; end when; y = k;
          0     | Real s, v, i; Boolean off = s < 0; equation v = s*(if off then 1 else 1e-9); i = s*(if off then 1e-9 else 1); v + i = sin(10*time); y = i;
          0     | Real s; Boolean up = s > 1, down = s < -1; equation y = if up then s - 1 elseif down then s + 1 else 0; \
                  y + 100*(if up then 1 elseif down then -1 else s) = if time < 0.5 then 500 else 20;
          # Relations between values that differ only by noise
          1     | Real a = sin(30*time)^2, b = 1 - cos(30*time)^2; Boolean above = a > b; equation y = a - b + 1;
          1     | Real a(start = 1, fixed = true), b(start = 0.3, fixed = true); Boolean above = 0.3*a > b; \
                  equation der(a) = sin(30*time) - a; der(b) = 0.3*sin(30*time) - b; y = 1 + 0.3*a - b;
          # Thermostats, with a kink or with events
          2     | Real T(start = 299.14, fixed = true); Boolean on(start = true, fixed = true); initial equation y = 1; \
                  equation on = pre(on) and T < 299.15; der(T) = if on then 0.02 else -1e-3; when T < 299.15 then y = 2; end when;
          0.5   | Real T(start = 20.5, fixed = true); initial equation y = 0; equation der(y) = if T < 20 then 1e8*(20 - T) else 0; der(T) = der(y) - 1;
          0.5   | Real T(start = 20.5, fixed = true); Boolean on = T < 20; initial equation y = 0; equation der(y) = if on then 1e8*(20 - T) else 0; der(T) = der(y) - 1;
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
          back and forth without end     | initial equation y = 0.1; equation der(y) = if y > 0 then -1 else 0.01;
          back and forth without end     | Real t(start = 0.5, fixed = true); equation when time > pre(t) then t = time; end when; y = t;
          jumps back and forth           | initial equation y = 0.1; equation der(y) = -sign(y);
          back and forth without end     | Real s; initial equation y = 0.01; s = 0; equation der(y) = if s > 0 then -1 else 1; 1e-4*der(s) = y - s;
          keeps changing                  | equation y = if y > 0 then -1 else 1;
          can change only at events      | Integer n; algorithm n := noEvent(integer(time)); y := n;
          must be a parameter expression | equation when sample(time, 1) then y = 1; end when;
          must be above zero             | parameter Real p(fixed = false); initial equation p = time; equation when sample(0, p) then y = 1; end when;
          """)
  void stopsWithThePlace(String message, String inside) {
    assertThatThrownBy(() -> Table.of(model(inside), 1, 0.25))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("P.mo:2:", message);
  }
}
