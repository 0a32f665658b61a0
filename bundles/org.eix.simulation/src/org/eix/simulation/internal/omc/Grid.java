package org.eix.simulation.internal.omc;

/**
 * The instants of a simulation's rows: from the start in equal intervals, of which the last may be
 * shorter.
 *
 * @param tolerance of the integration
 */
public record Grid(double start, double stop, double interval, int intervals, double tolerance) {
  double time(int row) {
    return row == intervals ? stop : start + row * interval;
  }

  /** omc can only divide its span into equal parts, so it may have to be given a longer one. */
  double evenStop() {
    double even = start + intervals * interval;
    return even - stop > 1e-9 * interval ? even : stop;
  }

  /** How far from its true time omc may place an event: it gives each relation a hysteresis. */
  double slack(double time) {
    return Math.min(1e-3 * interval, 3e-4 * tolerance * (Math.abs(time) + 1) + 1e-9 * interval);
  }
}
