package org.eix.simulation.internal.solver;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eix.modelica.compiler.provisional.flat.Action;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.simulation.internal.code.Memory;
import org.eix.simulation.internal.code.Routine;
import org.eix.simulation.internal.reduce.Dae;

/** Carries out assertions, terminations and new values of states. */
final class Actions {
  private final Dae dae;
  private final Memory memory;
  private final Consumer<String> warnings;
  private final Failures failures;
  private final List<Action> actions;
  private final Routine conditions;

  /** The actions whose conditions may hold for only one round of an event. */
  private final BitSet fleeting = new BitSet();

  private final Set<Action> reported = new HashSet<>();
  private boolean terminated;

  Actions(Dae dae, Memory memory, Consumer<String> warnings) {
    this.dae = dae;
    this.memory = memory;
    this.warnings = warnings;
    failures = new Failures(dae, memory);
    actions = dae.model().actions();
    conditions = memory.compile(actions.stream().map(Action::condition).map(dae.inline()).toList());
    for (int i = 0; i < actions.size(); i++) {
      fleeting.set(
          i, Terms.symbols(actions.get(i).condition()).stream().anyMatch(Actions::isFleeting));
    }
  }

  private static boolean isFleeting(Symbol symbol) {
    return symbol instanceof Symbol.Previous
        || symbol instanceof Symbol.Sample
        || symbol == Symbol.Signal.INITIAL;
  }

  boolean hasTerminated() {
    return terminated;
  }

  /**
   * Acts on the values in the memory, and says whether it has reset a state there.
   *
   * @param settled false within an event, whose passing values break no assertion outside a
   *     when-clause
   */
  boolean perform(boolean settled) {
    var resets = new HashMap<Symbol, Double>();
    conditions.run();
    for (int i = 0; i < actions.size(); i++) {
      Action action = actions.get(i);
      if (conditions.result(i) == 0 || !settled && !fleeting.get(i)) {
        continue;
      }
      if (Double.isNaN(conditions.result(i))) {
        failures.requireDefined();
      }
      if (action instanceof Action.Reset reset) {
        Term state = dae.inline().apply(reset.state());
        double value = memory.valuation().of(dae.inline().apply(reset.value()));
        if (Double.isNaN(value)) {
          failures.requireDefined();
        }
        resets.put(Terms.symbols(state).get(0), state instanceof Symbol ? value : -value);
      } else if (reported.add(action)) {
        report(action);
      }
    }
    resets.forEach(memory::set);
    return !resets.isEmpty();
  }

  private void report(Action action) {
    if (action instanceof Action.Termination end) {
      terminated = true;
      warnings.accept(
          failures.warning(
              end.origin(), "the model ends the simulation: " + failures.text(end.message())));
    } else if (action instanceof Action.Complaint complaint) {
      String text = "an assertion fails: " + failures.text(complaint.message());
      if (complaint.fatal()) {
        throw failures.at(complaint.origin(), text);
      }
      warnings.accept(failures.warning(complaint.origin(), text));
    }
  }
}
