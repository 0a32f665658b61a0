package org.eix.simulation.internal.solver;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.HashMap;
import java.util.Map;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.flat.Switch;
import org.eix.modelica.provisional.parse.ModelicaException;

/**
 * Keeps events from crowding without end. A switch that is due again at once is let run on a little
 * further each time, which gets it out of the noise of the iteration. If that does not help, the
 * model slides along its bound, and the simulation stops.
 */
final class Chatter {
  /** As shares of a step: how exactly an event is located at best, and at worst. */
  private static final double FINEST = 1e-10;

  private static final double COARSEST = 1e-6;

  /** So many shortest steps after an event are still at once. */
  private static final int AT_ONCE = 16;

  private static final int MAX_CROWDED = 1000;
  private static final int MAX_PER_ROW = 100_000;

  private final Failures failures;
  private final Clock clock;
  private final Map<Switch, Double> latest = new HashMap<>();
  private final Multiset<Switch> inThisRow = HashMultiset.create();
  private double share = FINEST;
  private int crowdedCrossings;
  private int crowdedInstants;
  private double latestInstant = Double.NEGATIVE_INFINITY;

  Chatter(Failures failures, Clock clock) {
    this.failures = failures;
    this.clock = clock;
  }

  /** To what a step from some time may be cut for an event. */
  double shortest(double time, double step) {
    return Math.max(share * step, share / FINEST * 8 * clock.slack(time));
  }

  void startRow() {
    inThisRow.clear();
    crowdedCrossings = 0;
  }

  /**
   * Takes the length of the step in which it was found.
   *
   * @param faint whether the switch has barely left its bound since it was last due
   */
  void note(Crossings.Crossing crossing, double step, boolean faint) {
    Double before = latest.put(crossing.change(), crossing.time());
    boolean atOnce = before != null && crossing.time() - before <= AT_ONCE * shortest(before, step);
    crowdedCrossings += (atOnce ? share >= COARSEST / 2 : faint) ? 1 : 0;
    share = atOnce ? Math.min(COARSEST, 4 * share) : Math.max(FINEST, share / 2);
    if (crowdedCrossings > MAX_CROWDED) {
      throw endless(crossing.change().origin());
    }
    if (inThisRow.add(crossing.change(), 1) == MAX_PER_ROW) {
      throw failures.at(
          crossing.change().origin(),
          "this switches back and forth "
              + MAX_PER_ROW
              + " times between two rows; add a hysteresis, or shorten the interval if it is meant"
              + " to");
    }
  }

  void note(Schedule.Instant instant) {
    boolean atOnce = instant.time() - latestInstant <= MAX_CROWDED * clock.slack(instant.time());
    crowdedInstants = atOnce ? crowdedInstants + 1 : 0;
    latestInstant = instant.time();
    if (crowdedInstants > MAX_CROWDED) {
      throw endless(instant.origin());
    }
  }

  private ModelicaException endless(Origin origin) {
    return failures.at(
        origin,
        "this switches back and forth without end; add a hysteresis, or make the change gradual");
  }
}
