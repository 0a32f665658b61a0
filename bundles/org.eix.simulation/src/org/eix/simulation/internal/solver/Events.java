package org.eix.simulation.internal.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.simulation.internal.code.Memory;
import org.eix.simulation.internal.reduce.Dae;
import org.eix.simulation.internal.reduce.Dependence;
import org.eix.simulation.internal.reduce.DiscretePart;

/** Brings the discrete variables up to date at each event (section 8.6 and appendix B). */
final class Events {
  private static final int MAX_ROUNDS = 1000;

  private final Dae dae;
  private final Memory memory;
  private final Failures failures;
  private final Actions actions;
  private final Samples samples;
  private final Schedule schedule;

  /** Empty if nothing at an event reads them: the next step takes them only as a guess. */
  private final Optional<AlgebraicLoop> algebraics;

  private final MixedSystem equations;
  private final Assignments discreteHistory;
  private final Assignments continuousHistory;

  /**
   * Needs the solved initial problem in the memory. Takes also the terms that are read after
   * events.
   */
  Events(
      Dae dae,
      Memory memory,
      CompiledSystem system,
      Scale scale,
      Clock clock,
      Actions actions,
      List<Term> recorded) {
    this.dae = dae;
    this.memory = memory;
    this.actions = actions;
    failures = new Failures(dae, memory);
    List<Term> terms = dae.eventTerms();
    samples = new Samples(terms, memory, clock);
    schedule = new Schedule(dae, memory, clock);

    var discrete = new LinkedHashMap<Symbol, Term>();
    dae.updates()
        .keySet()
        .forEach(variable -> discrete.put(new Symbol.Previous(variable), variable));
    discreteHistory = new Assignments(memory, discrete);
    var continuous = new LinkedHashMap<Symbol, Term>();
    for (Symbol symbol : Terms.symbols(terms.toArray(Term[]::new))) {
      if (symbol instanceof Symbol.Previous before && !discrete.containsKey(before)) {
        continuous.put(before, dae.inline().apply(before.variable()));
      }
    }
    continuousHistory = new Assignments(memory, continuous);

    var dependence = new Dependence(dae);
    algebraics =
        Stream.of(terms, continuous.values(), recorded)
            .flatMap(Collection::stream)
            .filter(term -> dependence.of(term) == Dependence.On.ALGEBRAICS)
            .findFirst()
            .map(any -> new AlgebraicLoop(system, scale));
    DiscretePart part = DiscretePart.of(dae);
    var loops = new ArrayList<>(algebraics.stream().toList());
    if (!part.loop().isEmpty()) {
      loops.add(AlgebraicLoop.of(part.loop(), memory, scale.tolerance()));
    }
    equations = new MixedSystem(memory, failures, dae.switches(), part.values(), loops);
  }

  /** The first of those whose times are known, after the latest event. */
  Schedule.Instant next() {
    return schedule.next(samples.instants());
  }

  /** Ends the initialisation, and handles the event at the start. */
  void start() {
    continuousHistory.apply();
    actions.perform(true);
    memory.set(Symbol.Signal.INITIAL, 0);
    discreteHistory.apply();
    handle(false);
  }

  /**
   * At the time and with the unknowns in the memory, where it leaves the new ones.
   *
   * @param interpolated whether the algebraic unknowns are no solution yet
   */
  void handle(boolean interpolated) {
    if (interpolated) {
      algebraics.ifPresent(AlgebraicLoop::solve);
    }
    continuousHistory.apply();
    samples.tick(memory.get(Symbol.Signal.TIME));
    iterate();
  }

  /** Lets what waits for the end happen. */
  void finish() {
    continuousHistory.apply();
    memory.set(Symbol.Signal.TERMINAL, 1);
    iterate();
  }

  private void iterate() {
    memory.set(Symbol.Signal.EVENT_TIME, memory.get(Symbol.Signal.TIME));
    for (int round = 0; ; round++) {
      equations.solve();
      boolean reset = actions.perform(false);
      boolean sampled = samples.clear();
      continuousHistory.apply();
      Optional<Symbol> changed = discreteHistory.apply();
      if (changed.isEmpty() && !reset && !sampled) {
        actions.perform(true);
        return;
      }
      if (round == MAX_ROUNDS + dae.updates().size()) {
        throw failures.endless(changed.orElseGet(() -> dae.unknowns().get(0)));
      }
    }
  }
}
