package org.eix.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eix.testing.Snippets.model;

import org.eix.common.InputException;
import org.eix.testing.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is evaluated when, and strings. Each snippet is the inside of a model with the output y. */
class EvaluationTest {
  private static final String CLASSES =
      """
      function halve input Real u; output Real v = u; output String s;
        algorithm assert(u < 9, "too large: " + String(u));
        while v > 1 loop v := v/2; s := s + "h"; end while;
      end halve;
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          # Strings
          1  | String s = if time > 0.5 then "late" else "early"; equation y = if s == "late" then 1 else 0;
          1  | String s(start = "a", fixed = true); equation when sample(0.3, 0.3) then s = pre(s) + "b"; end when; y = if s == "abbb" then 1 else 0;
          1  | String s, t; algorithm s := "n" + String(integer(2.5*time)); t := s + s; y := if t == "n2n2" and t < "o" then 1 else 0;
          1  | constant String names[2] = {"a", "b"}; equation y = if names[integer(1.5*time) + 1] == "b" then 1 else 0;
          1  | Real v; String s; equation when time > 0.5 then (v, s) = halve(10*time); end when; y = if s == "hhh" then 1 else 0;
          1  | model A parameter String s = getInstanceName(); end A; A a; equation y = if a.s == "M.a" then 1 else 0;
          1  | String s; initial algorithm s := "a"; algorithm when time > 2 then s := "b"; end when; y := if s == "a" then 1 else 0;
          # What is not reached is not evaluated
          1  | function loud output String s = ""; algorithm assert(false, "no"); end loud; equation assert(time < 2, loud()); y = 1;
          2  | parameter Real p = 0; equation y = if time < 2 then 2 else 1/p;
          2  | parameter Real p = 0; equation if time > 2 then y = log(p); else y = 2; end if;
          2  | parameter Real p = 0; algorithm y := 2; if time > 2 then y := 3; y := 1/p; end if;
          3  | function f input Real a[:]; output Integer i = 1; algorithm while i <= size(a, 1) and a[i] > 0 loop i := i + 1; end while; end f; equation y = f({1, 2});
          1  | function f input Real a[:]; output Real v; algorithm v := if a[1] > 5 then a[2] else a[1]; end f; equation y = f({time});
          # Parameters whose elements depend on one another
          4  | parameter Real a[:] = {1, 2*a[1], 2*a[2]}; equation y = a[3];
          10 | parameter Real a[4] = {if i == 1 then 1 else a[i - 1] + i for i in 1:4}; equation y = a[4];
          3  | parameter Real a[3] = cat(1, {a[i + 1] + 1 for i in 1:2}, {1}); equation y = a[1];
          4  | model A parameter Real x; end A; A a[3](x = {if i == 1 then 1 else 2*a[i - 1].x for i in 1:3}); equation y = a[3].x;
          # Sizes, ranges and targets
          3  | type E = enumeration(a, b); Real x[E]; equation for e loop x[e] = Integer(e); end for; y = sum(x);
          3  | record R Real x[2]; end R; R r; equation for i loop r.x[i] = i; end for; y = sum(r.x);
          7  | record R Real x[2]; end R; function f input Integer i; output R r(x = {0, 0}); algorithm r.x[i] := 7; end f; R r = f(integer(1.5*time) + 1); equation y = r.x[2];
          2  | function count input Real u[:]; output Real n; protected Real kept[:]; algorithm \
               for x in u loop if x > 0 then kept := cat(1, kept, {x}); end if; end for; n := size(kept, 1); end count; equation y = count({time, -time, time});
          3  | record R Real x[:]; end R; function f input Real u; output R r; algorithm r := R({u, 2}); end f; R r = f(time); equation y = sum(r.x);
          2  | model A Real x[2] = {1, 2}; end A; A a[0]; Real z[0, 2] = a.x; equation y = size(cat(2, z, z), 2) - 2;
          # Calls
          1  | record R Real a, unused; end R; function f input Real u; output R r; algorithm r.a := u; end f; \
               function g input R r; output Real v; algorithm v := r.a; end g; equation y = g(f(time));
          3  | record R Real a; end R; R r[2] = R({1, 2}); equation y = sum(r.a);
          1  | algorithm (y) := halve(4*time);
          2  | record R Real a(start = 2); end R; input R r; equation y = r.a;

          5  | function f input Real u; output Real v = 5; algorithm if u > 0.5 then else v := 6; end if; end f; equation y = f(time);
          5  | function f input Real u; output Real v = 5; algorithm if u > 0.5 then return; end if; v := 6; end f; equation y = f(time);

          12 | function f input Real a, b; output Real v; algorithm v := a^3*b; end f; function g = der(f, a, a); equation y = g(time, 2);
          3  | record R Real a, b; end R; model A Real a = 1, b = 2*time, c = 5; end A; A m; R r = R(m); equation y = r.a + r.b;
          """)
  void givesTheValueAtTimeOne(double expected, String inside) {
    assertThat(Table.of(model(inside) + CLASSES, 1, 0.25).last("y"))
        .isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          late: 0.750 true    | String s = if time > 0.5 then "late" else "early"; \
                                equation assert(noEvent(time < 0.6), s + ": " + String(time, format = ".3f") + " " + String(time > 0)); y = 1;
          not defined for 1   | parameter Real p = 0; equation y = if time < 0.5 then 2 else 1/p;
          too large: 10       | equation halve(10*time); y = 1;
          g leaves an output  | record R Real a, unused; end R; function f input Real u; output R r; algorithm r.a := u; end f; \
                                function g input R r; output Real v; algorithm v := 2*r.unused; end g; equation y = g(f(time));
          depends on itself   | parameter Real a[2] = {a[2], a[1]}; equation y = a[1];
          dimensions that differ | Real a[2], b[3] = ones(3); equation for i loop a[i] = b[i]; end for; y = 1;
          does not support components | package A type T = Real; end A; model U outer package Q = A; Q.T x = 1; end U; inner package Q = A; U u; equation y = 1;
          does not support ranges | algorithm y := 0; for i in 1:integer(3*time) loop y := y + i; end for;
          """)
  void saysWhatIsWrong(String message, String inside) {
    assertThatThrownBy(() -> Table.of(model(inside) + CLASSES, 1, 0.25))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
