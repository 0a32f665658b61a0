package org.eix.simulation.internal.solver;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.common.provisional.Words;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.simulation.internal.code.Memory;
import org.eix.simulation.internal.reduce.Dae;

/** Equations that are solved together at one time, from the guesses in the memory. */
final class AlgebraicLoop {
  private final CompiledSystem system;

  private final Newton newton;
  private Dae.Row worst;

  /** If the system has states, they stay as they are. */
  AlgebraicLoop(CompiledSystem system, Scale scale) {
    this.system = system;

    newton = new Newton(system, scale);
  }

  static AlgebraicLoop of(Map<Symbol, Dae.Row> residuals, Memory memory, double tolerance) {
    List<Symbol> unknowns = List.copyOf(residuals.keySet());
    return new AlgebraicLoop(
        new CompiledSystem(memory, unknowns, List.copyOf(residuals.values()), 0),
        new Scale(unknowns, tolerance));
  }

  /** Leaves the solution in the memory, or else the guess. */
  boolean solve() {
    system.refresh();
    newton.expectJump();
    double[] guess = system.present();
    double[] y = guess.clone();
    boolean solved = newton.settle(y, guess, 0);
    if (solved) {
      system.load(y);
    } else {
      system.evaluate(guess);
      worst = system.row(newton.worstConstraint());
    }
    return solved;
  }

  /** The unknowns that have kept their guesses, as the equations leave them open. */
  Stream<Symbol> open() {
    return newton.open().mapToObj(system::unknown);
  }

  /** Why the latest attempt has failed. */
  ModelicaException failure(Failures failures) {
    return failures.unsolved(
        worst,
        "no solution was found for the algebraic loop of this equation; check its parameters, and"
            + " the start values of "
            + Words.list(
                IntStream.range(system.states(), system.size())
                    .mapToObj(system::unknown)
                    .filter(Terms.symbols(worst.term())::contains)
                    .map(Symbol::toString)
                    .toList()));
  }
}
