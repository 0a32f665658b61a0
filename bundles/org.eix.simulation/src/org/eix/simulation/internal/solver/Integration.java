package org.eix.simulation.internal.solver;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.simulation.internal.code.Memory;
import org.eix.simulation.internal.code.Routine;
import org.eix.simulation.internal.reduce.Dae;
import org.eix.simulation.internal.reduce.PartialTerms;

/** One run of a system through time and its events. */
public final class Integration {
  /** A span of so many roundings of the time is passed without a step. */
  private static final int NEGLIGIBLE = 8;

  private final Memory memory;
  private final Clock clock;
  private final Consumer<String> warnings;
  private final BooleanSupplier cancelled;
  private final CompiledSystem system;
  private final Failures failures;
  private final Chatter chatter;
  private final Stepper stepper;
  private final StateGuard states;
  private final Actions actions;
  private final Histories histories;
  private final LimitWatch limits;
  private final Events events;
  private final Routine outputs;
  private final Routine unused;
  private final Set<Symbol> undetermined = new HashSet<>();
  private double[] y;
  private double time;
  private Schedule.Instant nextEvent;

  /**
   * When a run starts, and how finely it goes.
   *
   * @param interval between two rows of results
   */
  public record Grid(double start, double interval, double tolerance) {}

  /** Solves the initial problem, and handles the events at the start. */
  public Integration(
      Dae dae,
      List<Term> recorded,
      Grid grid,
      Consumer<String> warnings,
      BooleanSupplier cancelled) {
    this.warnings = warnings;
    this.cancelled = cancelled;
    time = grid.start();
    clock = new Clock(Math.max(Math.abs(time), grid.interval()));
    memory = new Memory(dae.unknowns());
    failures = new Failures(dae, memory);
    chatter = new Chatter(failures, clock);
    var scale = new Scale(dae.unknowns(), grid.tolerance());
    system = new CompiledSystem(memory, dae.unknowns(), dae.rows(), dae.states());
    histories = new Histories(dae, memory, grid);
    stepper =
        new Stepper(
            system,
            scale,
            histories.watched(),
            new Crossings(dae, memory, scale),
            chatter,
            failures,
            clock);
    states = new StateGuard(dae, memory);
    actions = new Actions(dae, memory, warnings);
    List<Term> terms = recorded.stream().map(dae.inline()).toList();
    outputs = memory.compile(terms);
    unused = memory.compile(PartialTerms.unused(dae));

    memory.set(Symbol.Signal.TIME, time);
    memory.set(Symbol.Signal.EVENT_TIME, time);
    memory.set(Symbol.Signal.INITIAL, 1);
    try {
      new Initialisation(dae, memory, grid.tolerance()).solve(warnings);
    } catch (ModelicaException failure) {
      throw states.explain(failure); // NOPMD - The message says all.
    }

    histories.begin();
    limits = new LimitWatch(dae, memory, grid.tolerance(), warnings);
    limits.afterStep(true);
    List<Term> read = Stream.concat(terms.stream(), histories.signals().stream()).toList();
    events = new Events(dae, memory, system, scale, clock, actions, read);
    events.start();
    resume();
  }

  public double time() {
    return time;
  }

  /** Whether the model has ended the simulation. */
  public boolean hasEnded() {
    return actions.hasTerminated();
  }

  /** The recorded terms at the present time. */
  public double[] outputs() {
    double[] values = outputs.evaluate();
    if (!DoubleStream.of(values).allMatch(Double::isFinite)
        || DoubleStream.of(unused.evaluate()).anyMatch(Double::isNaN)) {
      failures.requireDefined();
    }
    return values;
  }

  /** Goes on to a time, and through the events at it. */
  public void advance(double target, boolean last) {
    chatter.startRow();
    while (!hasEnded()) {
      if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      boolean eventFirst = clock.hasReached(target, nextEvent.time());
      if (!eventFirst && clock.hasReached(time, target)) {
        break;
      }
      double limit = eventFirst ? nextEvent.time() : target;
      boolean crossed = step(limit);
      if (!crossed) {
        limits.afterStep(time == limit);
      }
      if (time == nextEvent.time()) {
        chatter.note(nextEvent);
      }
      if (crossed || time == nextEvent.time()) {
        events.handle(crossed);
        resume();
      } else {
        actions.perform(true);
      }
    }
    if (last || hasEnded()) {
      events.finish();
    }
  }

  /** Leaves its end in the memory, and says whether that is a crossing. */
  private boolean step(double limit) {
    boolean crossed = false;
    if (limit - time <= NEGLIGIBLE * clock.slack(time)) {
      time = limit;
    } else {
      double parts = Math.ceil((limit - time) / histories.longestStep());
      Stepper.Step step = make(parts > 1 ? time + (limit - time) / parts : limit);
      histories.add(step.arc(), step.end());
      stepper.take(step, y);
      stepper.open().filter(undetermined::add).forEach(this::warnOfOpen);
      time = step.end();
      crossed = step.crossed();
    }
    memory.set(Symbol.Signal.TIME, time);
    system.load(y);
    states.check();
    return crossed;
  }

  private Stepper.Step make(double limit) {
    try {
      return stepper.make(time, y, limit);
    } catch (ModelicaException failure) {
      throw states.explain(failure); // NOPMD - The message says all.
    }
  }

  private void warnOfOpen(Symbol unknown) {
    warnings.accept(
        failures.warning(
            new Origin(unknown.subject().orElseThrow().declaration(), ""),
            "the equations hold for any value of "
                + unknown
                + ", so it keeps the one that it had"));
  }

  private void resume() {
    y = system.present();
    histories.restart();
    limits.afterEvent();
    nextEvent = events.next();
    stepper.restart();
    states.restart();
  }
}
