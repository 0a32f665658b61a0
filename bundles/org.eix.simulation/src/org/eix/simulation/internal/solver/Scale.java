package org.eix.simulation.internal.solver;

import java.util.List;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Variable;

/**
 * Measures changes of the unknowns in tolerances, each relative to its value and its nominal size.
 */
final class Scale {
  private final double tolerance;
  private final double[] nominals;

  Scale(List<Symbol> unknowns, double tolerance) {
    this.tolerance = tolerance;
    nominals =
        unknowns.stream()
            .mapToDouble(unknown -> unknown instanceof Variable variable ? variable.nominal() : 1)
            .toArray();
  }

  double tolerance() {
    return tolerance;
  }

  double magnitude(int index, double value) {
    return Math.abs(value) + nominals[index];
  }

  /** The root of the mean square over the first unknowns. */
  double norm(double[] change, double[] y, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      double share = change[i] / magnitude(i, y[i]);
      sum += share * share;
    }
    return Math.sqrt(sum / Math.max(1, count)) / tolerance;
  }
}
