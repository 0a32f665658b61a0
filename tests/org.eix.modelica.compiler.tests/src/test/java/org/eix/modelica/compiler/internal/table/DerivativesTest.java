package org.eix.modelica.compiler.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.eix.modelica.compiler.provisional.term.Gradients;
import org.eix.modelica.compiler.provisional.term.Substitution;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The first and second derivatives of each kind of table are the slopes of what they derive. */
class DerivativesTest {
  private static final double[][] ROWS = {
    {-2, -1, 0, 0.5, 2}, {0, 1, 4, -2, 3}, {1, 5, 0, 7, 2}, {3, -3, 8, 1, 6}, {3.5, 2, 2, 9, -1}
  };
  private static final double STEP = 1e-6;

  private final Variable x = new Variable("x", null);
  private final Variable y = new Variable("y", null);

  @ParameterizedTest
  @EnumSource
  void ofTablesOverOneInput(Smoothness smoothness) {
    for (Extrapolation beyond : Extrapolation.values()) {
      Curves curves = Curves.of(ROWS, new int[] {3}, smoothness, beyond);
      var table = new TimeTable(curves, Terms.of(-9), y);

      assertSlopes(curves.value(0, x));
      assertSlopes(table.values(x, x).get(0));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LINES", "AKIMA", "STEPS"})
  void ofGrids(Smoothness smoothness) {
    for (Extrapolation beyond : Extrapolation.values()) {
      assertSlopes(new Grid(ROWS, smoothness, beyond).value(x, y));
    }
  }

  private void assertSlopes(Term value) {
    var random = new Random(1);
    for (Term term : List.of(value, partial(value, x), partial(value, y))) {
      for (int i = 0; i < 20; i++) {
        double a = random.nextDouble(-4, 6);
        double b = random.nextDouble(-2, 3);
        assertThat(new double[] {at(partial(term, x), a, b), at(partial(term, y), a, b)})
            .containsExactly(
                new double[] {
                  (at(term, a + STEP, b) - at(term, a - STEP, b)) / (2 * STEP),
                  (at(term, a, b + STEP) - at(term, a, b - STEP)) / (2 * STEP)
                },
                within(1e-6));
      }
    }
  }

  private static Term partial(Term term, Symbol by) {
    return new Gradients(by::equals).of(term).getOrDefault(by, Terms.ZERO);
  }

  private double at(Term term, double a, double b) {
    return ((Term.Constant)
            new Substitution(symbol -> Terms.of(symbol.equals(x) ? a : b)).apply(term))
        .value();
  }
}
