package org.eix.simulation.internal.reduce;

import com.google.common.collect.Comparators;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eix.modelica.compiler.provisional.flat.Switch;
import org.eix.modelica.compiler.provisional.term.Affine;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;

/** Tells what makes the terms of a system vary between events. */
public final class Dependence {
  private final Map<Term, On> known = new HashMap<>();

  /** Each includes those before it. */
  public enum On {
    NOTHING,
    TIME,
    STATES,
    ALGEBRAICS
  }

  public Dependence(Dae dae) {
    known.put(Symbol.Signal.TIME, On.TIME);
    for (int i = 0; i < dae.unknowns().size(); i++) {
      known.put(dae.unknowns().get(i), i < dae.states() ? On.STATES : On.ALGEBRAICS);
    }
  }

  public On of(Term term) {
    On most = known.get(term);
    if (most == null) {
      most = On.NOTHING;
      for (Term operand : term.operands()) {
        most = Comparators.max(most, of(operand));
      }
      known.put(term, most);
    }
    return most;
  }

  public boolean varies(Term term) {
    return of(term) != On.NOTHING;
  }

  /** The gauge of a switch as a straight line in time, if it is one between events. */
  public Optional<Affine> line(Switch change) {
    return of(change.live()) == On.TIME
        ? Affine.of(change.gauge(), Symbol.Signal.TIME)
        : Optional.empty();
  }
}
