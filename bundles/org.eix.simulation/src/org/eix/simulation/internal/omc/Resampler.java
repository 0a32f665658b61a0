package org.eix.simulation.internal.omc;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Makes one row for each instant of a grid from omc's rows, which also show both sides of each
 * event. At an event, a row has the later values.
 */
final class Resampler implements ResultFile.Rows {
  private final Grid grid;
  private final ResultFile.Rows out;
  private int next;
  private double lastTime = Double.NaN;
  private double[] last = {};

  /** The row of the next instant, while events may still change it. */
  private Optional<double[]> pending = Optional.empty();

  Resampler(Grid grid, ResultFile.Rows out) {
    this.grid = grid;
    this.out = out;
  }

  @Override
  public void add(double time, double[] values) {
    while (next <= grid.intervals() && time > instant() + grid.slack(instant())) {
      emit(pending.orElseGet(() -> between(time, values)));
    }
    if (next <= grid.intervals() && time >= instant() - grid.slack(instant())) {
      if (pending.isEmpty() || lastTime < time && time <= instant()) {
        pending = Optional.of(values.clone());
      } else if (time == lastTime) {
        double[] row = pending.get();
        Arrays.setAll(row, i -> values[i] == last[i] ? row[i] : values[i]);
      }
    }
    lastTime = time;
    last = values;
  }

  /**
   * Hands on what is left.
   *
   * @param hasTerminated whether the model has ended the simulation, which then has a last row
   * @return whether no row is missing
   */
  boolean finish(boolean hasTerminated) {
    if (pending.isPresent()) {
      emit(pending.get());
    } else if (hasTerminated && next <= grid.intervals() && !Double.isNaN(lastTime)) {
      out.add(lastTime, last);
    }
    return hasTerminated || next > grid.intervals();
  }

  private double instant() {
    return grid.time(next);
  }

  private void emit(double[] row) {
    out.add(instant(), row);
    pending = Optional.empty();
    next++;
  }

  /** For an instant that omc has stepped over. */
  private double[] between(double time, double[] values) {
    if (Double.isNaN(lastTime)) {
      return values;
    }
    double share = (instant() - lastTime) / (time - lastTime);
    return IntStream.range(0, values.length)
        .mapToDouble(i -> last[i] + share * (values[i] - last[i]))
        .toArray();
  }
}
