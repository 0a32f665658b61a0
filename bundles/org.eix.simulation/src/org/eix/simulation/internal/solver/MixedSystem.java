package org.eix.simulation.internal.solver;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eix.modelica.compiler.provisional.flat.Switch;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.simulation.internal.code.Memory;

/**
 * Solves for switches, discrete variables and Reals that may depend on each other, each kind in
 * turn until all are at rest. If that goes round in a circle, as diodes and friction can, the
 * switches change one by one.
 */
final class MixedSystem {
  private static final int SPARE_ROUNDS = 200;

  /** For each switch and discrete variable. */
  private static final int ROUNDS = 5;

  private final Failures failures;
  private final Switches switches;
  private final Assignments discretes;
  private final List<AlgebraicLoop> loops;
  private final int maxRounds;

  MixedSystem(
      Memory memory,
      Failures failures,
      List<Switch> changes,
      Map<Symbol, Term> values,
      List<AlgebraicLoop> loops) {
    this.failures = failures;
    this.loops = loops;
    switches = new Switches(memory, changes);
    discretes = new Assignments(memory, values);
    maxRounds = SPARE_ROUNDS + ROUNDS * (changes.size() + values.size());
  }

  /** From the values in the memory, where it leaves the solution. */
  void solve() {
    long undefined = switches.undefined();
    switches.updateAll();
    discretes.apply();
    var tried = new HashSet<List<Double>>();
    boolean circling = false;
    for (int round = 0; ; round++) {
      Optional<AlgebraicLoop> unsolved = Optional.empty();
      for (AlgebraicLoop loop : loops) {
        unsolved = loop.solve() ? unsolved : Optional.of(loop);
      }
      Optional<Symbol> switched = circling ? switches.updateNearest() : switches.updateAll();
      circling = circling || switched.isPresent() && !tried.add(switches.state());
      Optional<Symbol> changed =
          discretes.apply(round < maxRounds / 2 ? 0 : Switches.NOISE).or(() -> switched);
      if (changed.isEmpty()) {
        if (unsolved.isPresent()) {
          throw unsolved.get().failure(failures);
        }
        if (discretes.anyUndefined() || switches.undefined() > undefined) {
          failures.requireDefined();
        }
        return;
      }
      if (round == maxRounds) {
        throw failures.endless(changed.get());
      }
    }
  }
}
