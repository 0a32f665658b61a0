package org.eix.modelica.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eix.testing.Snippets.model;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eix.modelica.Diagnostic;
import org.eix.testing.Eix;
import org.eix.testing.Snippets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Models that do not compile. Each snippet is the inside of a model with the output y. */
class RefusalTest {
  static Stream<Path> rejected() {
    return Snippets.cases("reject");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          type        | equation y = true;
          type        | equation y = if 1 then 2 else 3;
          type        | Integer n = time; equation y = n;
          type        | Real a[2] = {1, 2}; equation y = a[1.0];
          type        | equation y = if time == 1 then 1 else 0;
          size        | equation y = {1, 2};
          size        | Real a[2](start = 1); equation der(a) = a; y = 1;
          size        | equation y = {1, 2}*{1, 2, 3};
          variability | parameter Real p = 1; constant Real c = p; equation y = c;
          variability | Integer n = integer(time); Real a[n]; equation y = 1;
          variability | Boolean b = noEvent(time > 1); equation y = 1;
          variability | equation y = pre(y) + 1;
          value       | parameter Real p = 1/0; equation y = p;
          unbound     | parameter Real p; equation y = p;
          cycle       | parameter Real a = b, b = a; equation y = a;
          cycle       | model A A a; end A; A a; equation y = 1;
          conditional | parameter Real p = 1 if true; equation y = p;
          arguments   | function f input Real u; output Real v = u; end f; equation y = f();
          equation    | equation when time > 1 then 2*y = 1; end when;
          equation    | equation der(y) = 1; reinit(y, 0);
          unbalanced  | equation if time > 1 then y = 1; end if;
          singular    | equation when time > 1 then y = y + 1; end when;
          missing-inner | partial model A end A; model B outer A a; end B; B b; equation y = 1;
          inner-subtype | model B parameter Integer n = 3; outer Real x[n]; end B; B b; inner Real x[2] = {1, 2}; equation y = 1;
          partial     | partial model A end A; replaceable A a; equation y = 1;
          assertion   | equation assert(false, "no"); y = 1;
          """)
  void refusesWhatTheSpecificationForbids(String code, String inside) {
    assertThat(Snippets.check(model(inside)))
        .filteredOn(Diagnostic::isError)
        .first()
        .extracting(Diagnostic::code, Diagnostic::line)
        .containsExactly(code, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          clocks     | Clock c = Clock(0.1); equation y = 1;
          external   | function f input Real u; output Real v; external "C"; end f; equation y = f(time);

          spatialDistribution | equation (, y) = spatialDistribution(1, 0, time, true);
          """)
  void namesWhatItDoesNotSupport(String feature, String inside) {
    assertThat(Snippets.check(model(inside)))
        .first()
        .asString()
        .contains(feature, "--engine openmodelica");
  }

  @ParameterizedTest
  @MethodSource("rejected")
  void isRefusedWithItsPlace(Path file) {
    Eix run = Eix.run("check", file, "--model", "P.M");
    assertThat(run.exitCode()).isOne();
    assertThat(run.out()).containsPattern(file.getFileName() + ":\\d+:\\d+: error: ");
  }
}
