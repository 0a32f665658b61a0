package org.eix.simulation.internal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eix.modelica.compiler.provisional.structure.StateChoice;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.simulation.internal.code.Memory;
import org.eix.simulation.internal.code.Routine;
import org.eix.simulation.internal.reduce.Dae;

/**
 * Refuses to go on where the states that index reduction has chosen cease to determine the other
 * variables, as a pendulum's height does at the bottom. The solver could take the wrong branch
 * there.
 */
final class StateGuard {
  /** Below this share of its largest size, a pivot may be about to vanish. */
  private static final double SMALL = 0.2;

  private static final double NOTHING = 1e-9;

  private final Memory memory;
  private final List<StateChoice> choices;
  private final Routine pivots;
  private final double[] latest;
  private final double[] largest;

  StateGuard(Dae dae, Memory memory) {
    this.memory = memory;
    choices = dae.structure().choices();
    pivots = memory.compile(choices.stream().map(StateChoice::pivot).map(dae.inline()).toList());
    latest = new double[choices.size()];
    largest = new double[choices.size()];
  }

  /** After an event, at which a pivot may jump. */
  void restart() {
    Arrays.fill(latest, 0);
    check();
  }

  /** After a step. A small pivot must not be so fast that two more steps would take it to zero. */
  void check() {
    pivots.run();
    for (int i = 0; i < latest.length; i++) {
      double pivot = pivots.result(i);
      double size = Math.abs(pivot);
      boolean fading = size < SMALL * largest[i] && size < 2 * (Math.abs(latest[i]) - size);
      if (pivot == 0 || pivot * latest[i] < 0 || fading) {
        throw refusal(i);
      }
      latest[i] = pivot;
      largest[i] = Math.max(largest[i], size);
    }
  }

  /** What to report of a failure, which may be due to the choice and not to the model. */
  ModelicaException explain(ModelicaException failure) {
    pivots.run();
    return IntStream.range(0, latest.length)
        .filter(i -> Math.abs(pivots.result(i)) < Math.max(NOTHING, SMALL * largest[i]))
        .mapToObj(this::refusal)
        .findFirst()
        .orElse(failure);
  }

  private ModelicaException refusal(int index) {
    return choices.get(index).refusal(memory.get(Symbol.Signal.TIME));
  }
}
