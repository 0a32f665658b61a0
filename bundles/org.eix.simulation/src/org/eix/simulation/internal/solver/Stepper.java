package org.eix.simulation.internal.solver;

import com.google.common.primitives.Doubles;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.provisional.parse.ModelicaException;

/** Makes steps that keep the error within a tolerance, and that end where a switch changes. */
final class Stepper {
  private static final double SAFETY = 0.9;
  private static final double MAX_GROWTH = 5;
  private static final double MAX_SHRINKING = 0.2;

  /** After so many attempts in a row that fail or fall short, another way is tried. */
  private static final int PATIENCE = 3;

  /** In this last share of a step, its arc is as good as a step to that time. */
  private static final double LAST_SHARE = 0.01;

  /** To which share of itself a step is cut at most, as the start of its arc is rough. */
  private static final double MAX_CUT = 0.1;

  /** How closely an arc must follow an algebraic unknown that a switch or a delay reads. */
  private static final double MAX_ROUGHNESS = 1e-3;

  /** As a share of the size of the times: how short a step must be to pass an edge. */
  private static final double EDGE = 1e-10;

  /** A step whose first attempt has no solution weighs as much as so many that have. */
  private static final int STUMBLE = 4;

  private static final int MAX_STUMBLES = 200_000;

  private final CompiledSystem system;
  private final Sdirk method;
  private final Crossings crossings;
  private final Chatter chatter;
  private final Failures failures;
  private final Clock clock;
  private final int[] watchedAlgebraics;
  private double step = Double.POSITIVE_INFINITY;

  /** Where a crossing is expected that the latest step has just fallen short of. */
  private double horizon = Double.NEGATIVE_INFINITY;

  /** How many steps in a row have. Very short ones may be lost in the rounding of the unknowns. */
  private int shortfalls;

  /** Grows while most steps need several attempts, as where a model slides along a jump. */
  private int stumbles;

  /**
   * A step that has been made. Its arc holds until the step is taken.
   *
   * @param end in the last share of the arc
   * @param crossed whether a switch is due there
   */
  record Step(Arc arc, double end, boolean crossed) {}

  /** Takes also the unknowns whose arcs matter to others than the switches. */
  Stepper(
      CompiledSystem system,
      Scale scale,
      IntStream watched,
      Crossings crossings,
      Chatter chatter,
      Failures failures,
      Clock clock) {
    this.system = system;
    this.crossings = crossings;
    this.chatter = chatter;
    this.failures = failures;
    this.clock = clock;
    method = new Sdirk(system, scale);
    watchedAlgebraics =
        IntStream.concat(crossings.watched(), watched)
            .filter(unknown -> unknown >= system.states())
            .toArray();
  }

  /** To be called after each event. */
  void restart() {
    method.restart();
    crossings.restart();
  }

  /** One step from a time towards a later one. */
  Step make(double time, double[] y, double limit) {
    Step trial = acceptable(time, y, horizon > time ? Math.min(horizon, limit) : limit);
    double whole = Math.max(trial.arc().length(), Math.min(step, limit - time));
    double shortest = Math.scalb(chatter.shortest(time, whole), Math.max(0, shortfalls - PATIENCE));

    for (int cuts = 0; !trial.crossed(); cuts++) {
      Arc arc = trial.arc();
      Optional<Crossings.Crossing> crossing = crossings.first(arc, shortest / 2);
      if (crossing.isEmpty()) {
        shortfalls = cuts > 0 ? shortfalls + 1 : horizon > time ? shortfalls : 0;
        return trial;
      }
      double reach = crossing.get().time() - time;
      boolean fine = arc.length() <= 2 * shortest;
      if (fine || reach >= (1 - LAST_SHARE) * arc.length()) {
        chatter.note(crossing.get(), whole, crossings.wasFaint(crossing.get(), arc));
        trial = new Step(arc, fine ? arc.end() : crossing.get().time(), true);
      } else {
        double length = Doubles.max(shortest, MAX_CUT * arc.length(), (1 + LAST_SHARE / 2) * reach);
        horizon = time + (1 + MAX_CUT) * length;
        trial = acceptable(time, y, time + length);
      }
    }
    horizon = Double.NEGATIVE_INFINITY;
    shortfalls = 0;
    return trial;
  }

  /** The unknowns for which any value would have done in the latest step. */
  Stream<Symbol> open() {
    return method.open().mapToObj(system::unknown);
  }

  /** Moves the unknowns to the end of the latest step. */
  void take(Step made, double[] y) {
    double[] end = made.crossed() ? made.arc().at(made.end()) : y;
    method.accept(y, made.arc().length());
    System.arraycopy(end, 0, y, 0, y.length);
  }

  /** Attempts ever shorter steps until one is good enough. */
  private Step acceptable(double time, double[] y, double limit) {
    int unsolved = 0;
    while (true) {
      double count = Math.max(1, Math.ceil((limit - time) / step - 0.1));
      double end = count == 1 ? limit : time + (limit - time) / count;
      double length = end - time;
      double error = method.attempt(time, y, end, unsolved >= PATIENCE);
      Arc arc = method.arc(time, y, end);
      // An unknown may jump, which no step is short enough for.
      if (error <= 1 && length > MAX_ROUGHNESS * (limit - time)) {
        error = Math.max(error, roughness(arc));
      }
      double proposed =
          length * Math.max(MAX_SHRINKING, Math.min(MAX_GROWTH, SAFETY / Math.cbrt(error)));
      if (error <= 1) {
        // A step that an event cut short says little about the next.
        step = count == 1 && proposed > length ? Math.max(proposed, step) : proposed;
        stumbles = Math.max(0, stumbles - 1);
        return new Step(arc, end, false);
      }
      unsolved = Double.isFinite(error) ? 0 : unsolved + 1;
      Optional<Step> edge = unsolved > 0 ? edge(time, y, length) : Optional.empty();
      if (edge.isPresent()) {
        return edge.get();
      }
      if (unsolved == 1) {
        stumble(y);
      }
      step = Double.isFinite(error) ? proposed : length * MAX_SHRINKING;
      if (step < 64 * Math.ulp(Math.max(Math.abs(time), 1e-6 * clock.origin()))) {
        throw failure(time, y, end);
      }
    }
  }

  /** Of the algebraic unknowns that are watched, as a share of what is allowed. */
  private double roughness(Arc arc) {
    double worst = 0;
    for (int unknown : watchedAlgebraics) {
      worst = Math.max(worst, method.roughness(arc, unknown) / MAX_ROUGHNESS);
    }
    return worst;
  }

  private void stumble(double[] y) {
    stumbles += STUMBLE;
    if (stumbles > MAX_STUMBLES) {
      throw failures.at(
          system.row(method.restless(y)).origin(),
          "this jumps back and forth without an event, so that no step gets anywhere; make the"
              + " change gradual");
    }
  }

  /**
   * A branch may be undefined just beyond its bound, as in "if x &gt; 0 then sqrt(x) else 0", so
   * that no step gets there. If a very short one has failed within the tolerance of where it began,
   * and a switch is due at that point, it is taken as it is.
   */
  private Optional<Step> edge(double time, double[] y, double length) {
    if (length > EDGE * clock.origin() || !method.hasStayed(y)) {
      return Optional.empty();
    }
    var arc = new Arc(time, method.latestTime(), y, system.present(), unknown -> 0);
    Optional<Crossings.Crossing> crossing = crossings.atEnd(arc);
    crossing.ifPresent(due -> chatter.note(due, length, true));
    return crossing.map(due -> new Step(arc, arc.end(), true));
  }

  /** Repeats the last attempt plainly, which leaves the values at which it fails in the memory. */
  private ModelicaException failure(double time, double[] y, double end) {
    int row = method.culprit(Double.isFinite(method.attempt(time, y, end, false)));
    return failures.unsolved(
        system.row(row),
        row < system.states()
            ? system.unknown(row) + " changes faster than any step can follow"
            : "the algebraic loop of this equation has no solution from here on");
  }
}
