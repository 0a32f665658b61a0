package org.eix.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eix.testing.Snippets.model;

import org.eix.modelica.Diagnostic;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.testing.Snippets;
import org.eix.testing.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each snippet is the inside of a model with the output y, and may use the classes below. */
class CallsTest {
  private static final String CLASSES =
      """
      partial function Curve input Real u; output Real v; end Curve;
      function square extends Curve; algorithm v := u^2; end square;
      function line extends Curve; input Real k; algorithm v := k*u; end line;
      function atTwo input Curve f; output Real v; algorithm v := f(2); end atTwo;
      function bisect input Curve f; input Real wanted; output Real low = 0; protected Real step = 8;
        algorithm while f(low + step) <> wanted and step > 1e-12 loop
          step := step/2; if f(low + step) < wanted then low := low + step; end if; end while;
        low := low + step;
      end bisect;

      operator record Pair Real a, b;
        encapsulated operator 'constructor' import P.Pair;
          function of input Real a; input Real b = 0; output Pair p(a = a, b = b); algorithm end of;
        end 'constructor';
        encapsulated operator function '0' import P.Pair; output Pair p; algorithm p := Pair(0); end '0';
        encapsulated operator function '+' import P.Pair; input Pair p, q; output Pair r;
          algorithm r := Pair(p.a + q.a, p.b + q.b); end '+';
        encapsulated operator function '-' import P.Pair; input Pair p; output Pair r;
          algorithm r := Pair(-p.a, -p.b); end '-';
        encapsulated operator function '*' import P.Pair; input Pair p, q; output Pair r;
          algorithm r := Pair(p.a*q.a - p.b*q.b, p.a*q.b + p.b*q.a); end '*';
        encapsulated operator function '<' import P.Pair; input Pair p, q; output Boolean r;
          algorithm r := p.a < q.a; end '<';
        encapsulated operator function 'String' import P.Pair; input Pair p; output String s;
          algorithm s := String(p.a) + "," + String(p.b); end 'String';
      end Pair;
      connector Plug Pair v; flow Pair i; end Plug;
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # Functions as arguments
          4  | equation y = atTwo(square);
          6  | equation y = atTwo(function line(k = 3*time));
          3  | equation y = bisect(square, 1 + 8*time);
          2  | equation y = bisect(function line(k = 1 + 2*time), 6);
          10 | partial function Plane input Real u, k; output Real v; end Plane; \
               function fix input Plane f; output Real v; algorithm v := atTwo(function f(k = 5)); end fix; equation y = fix(line);
          4  | function byDefault input Curve f = square; output Real v; algorithm v := f(u = 2); end byDefault; equation y = byDefault();
          4  | model A outer function f = Curve; Real x = f(2*time); end A; inner function f = square; A a; equation y = a.x;
          # Operator records
          -1 | Pair i = Pair(0, time); Pair p = i*i; equation y = p.a;
          3  | Pair p = 2*Pair(time, 5) + 1; equation y = p.a;
          -5 | Pair p[2] = -{Pair(1, 2), Pair(3, 5)}*time; equation y = p[2].b;
          7  | Pair p = sum({Pair(1, 2), Pair(3, 5)} .* {1, time}); equation y = p.b;
          11 | Pair p[2] = [1, 2; 3, 4]*{Pair(0, 1), Pair(0, 2)}; equation y = p[2].b;
          1  | equation y = if Pair(1) < Pair(2) and String(Pair(1, 2)) == "1,2" then 1 else 0;
          2  | operator record Volts = Pair(a(unit = "V")); Volts v = Volts(time); Pair p = v + v; equation y = p.a;
          -2 | model Source Plug p; equation p.v = Pair(1, 2); end Source; model Sink Plug p; equation p.i = p.v; end Sink; \
               Source a; Sink b; equation connect(a.p, b.p); y = a.p.i.b;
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
          FUNCTION_COMPATIBILITY | inputs and outputs of Curve      | equation y = atTwo(function line());
          OVERLOADED_UNARY       | no operator 'not' is defined     | Pair p = not Pair(1); equation y = 1;
          OVERLOADED_STRING      | of the operator 'String' of      | parameter String s = String(Pair(1), minimumLength = 9); equation y = 1;
          OVERLOADED_BINARY      | no operator '/' is defined       | Pair p = Pair(1)/Pair(2); equation y = 1;
          OVERLOADED_BINARY      | no operator '*' is defined       | Pair p = {Pair(1)}*{Pair(2)}; equation y = 1;
          OVERLOADED_CONSTRUCTOR | of the operator 'constructor' of | Pair p = Pair(true); equation y = 1;
          """)
  void saysWhatIsWrong(Rule rule, String message, String inside) {
    assertThat(Snippets.check(model(inside) + CLASSES))
        .filteredOn(Diagnostic::isError)
        .anyMatch(
            error ->
                error.message().contains(message) && error.message().endsWith(rule.citation()));
  }
}
