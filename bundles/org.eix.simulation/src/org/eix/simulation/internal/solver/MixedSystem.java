package org.eix.simulation.internal.solver;

import com.google.common.base.Suppliers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eix.modelica.compiler.provisional.flat.Switch;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.simulation.internal.code.Memory;

/**
 * Solves for switches, discrete variables and Reals that may depend on each other, each kind in
 * turn until all are at rest. If that goes round in a circle, as diodes can, only the first switch
 * that is due changes in each round (Murty's rule), and none that lies on its bound.
 */
final class MixedSystem {
  private static final int SPARE_ROUNDS = 10;
  private static final int MAX_CAUTIOUS_ROUNDS = 200;

  /** Relative to the sides of a relation, and to 1. */
  private static final double NOISE = 1e-10;

  private final Failures failures;
  private final Assignments switches;
  private final Supplier<Assignments> cautiousSwitches;
  private final Assignments discretes;
  private final List<AlgebraicLoop> loops;
  private final int plainRounds;

  MixedSystem(
      Memory memory,
      Failures failures,
      List<Switch> changes,
      Map<Symbol, Term> values,
      List<AlgebraicLoop> loops) {
    this.failures = failures;
    this.loops = loops;
    switches = new Assignments(memory, byHeld(changes, Switch::live));
    cautiousSwitches =
        Suppliers.memoize(() -> new Assignments(memory, byHeld(changes, MixedSystem::cautious)));
    discretes = new Assignments(memory, values);
    plainRounds = SPARE_ROUNDS + changes.size() + values.size();
  }

  /** From the values in the memory, where it leaves the solution. */
  void solve() {
    switches.apply();
    discretes.apply();
    for (int round = 0; ; round++) {
      Optional<AlgebraicLoop> unsolved = Optional.empty();
      for (AlgebraicLoop loop : loops) {
        unsolved = loop.solve() ? unsolved : Optional.of(loop);
      }
      boolean plain = round < plainRounds;
      Optional<Symbol> switched = plain ? switches.apply() : cautiousSwitches.get().applyFirst();
      Optional<Symbol> changed = discretes.apply(plain ? 0 : NOISE).or(() -> switched);
      if (changed.isEmpty()) {
        if (unsolved.isPresent()) {
          throw unsolved.get().failure(failures);
        }
        if (discretes.anyUndefined()) {
          failures.requireDefined();
        }
        return;
      }
      if (round == 4 * plainRounds + MAX_CAUTIOUS_ROUNDS) {
        throw failures.endless(changed.get());
      }
    }
  }

  private static Map<Symbol, Term> byHeld(List<Switch> changes, Function<Switch, Term> value) {
    var values = new LinkedHashMap<Symbol, Term>();
    changes.forEach(change -> values.put(change.held(), value.apply(change)));
    return values;
  }

  private static Term cautious(Switch change) {
    if (change.isRounding() || change.live().isConstant()) {
      return change.live();
    }
    Term size = Terms.plus(Terms.ONE, Operator.ABS.of(change.live().operands().get(0)));
    Term onBound = Operator.LESS.of(Operator.ABS.of(change.gauge()), Terms.times(NOISE, size));
    return Terms.choose(onBound, change.held(), change.live());
  }
}
