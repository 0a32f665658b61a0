package org.eix.simulation.ui.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import org.eix.common.Numbers;
import org.eix.explore.internal.results.Series;

/**
 * Curves over a range of time, or their bars by month.
 *
 * @param curves monthly ones if it is monthly
 */
record Plot(List<Curve> curves, boolean monthly, double from, double to) {
  private static final int[] COLOURS = {
    0xD1403A, 0x2C7BB6, 0x3A9B5C, 0xE08A1E, 0x8458B3, 0x1FA5A5, 0xB5527F, 0x6B7280
  };

  /**
   * A series with its look.
   *
   * @param hue the same for one variable of two runs
   * @param faint whether it is of the run that is compared with
   */
  record Curve(Series series, int hue, boolean faint) {
    /** As 0xRRGGBB. */
    int colour() {
      int full = COLOURS[hue % COLOURS.length];
      return faint ? (full >> 1 & 0x7F7F7F) + 0x787878 : full;
    }
  }

  Plot between(double start, double end) {
    return new Plot(curves, monthly, start, end);
  }

  /** Each has an axis of its own. */
  List<Series.Measure> measures() {
    return curves.stream().map(curve -> curve.series().measure()).distinct().toList();
  }

  /** The least and the most that an axis must show. Bars and powers start at zero. */
  double[] range(Series.Measure measure) {
    DoubleSummaryStatistics values =
        curves.stream()
            .map(Curve::series)
            .filter(series -> series.measure() == measure)
            .flatMapToDouble(
                series -> monthly ? series.between(0, Double.MAX_VALUE) : series.between(from, to))
            .summaryStatistics();
    if (monthly || measure == Series.Measure.POWER || values.getCount() == 0) {
      values.accept(0);
    }
    double margin =
        0.05
            * Math.max(
                values.getMax() - values.getMin(),
                Math.max(
                    1e-3 * Math.abs(values.getMax()), measure == Series.Measure.OTHER ? 1e-9 : 1));
    return new double[] {
      values.getMin() == 0 ? 0 : values.getMin() - margin, values.getMax() + margin
    };
  }

  /** With the year's energy, or with the value at a time that is pointed at. */
  String label(Curve curve, OptionalDouble time) {
    Series series = curve.series();
    if (monthly && series.measure() == Series.Measure.POWER) {
      return series.name()
          + ": "
          + Numbers.fixed(series.between(0, Double.MAX_VALUE).sum(), 0)
          + " kWh";
    }
    return series.name()
        + time.stream()
            .filter(at -> !monthly)
            .mapToInt(series::indexOf)
            .filter(index -> index < series.values().length)
            .mapToObj(
                index ->
                    ": "
                        + Numbers.brief(Numbers.round(series.values()[index], 6))
                        + " "
                        + series.measure().unit(false))
            .findFirst()
            .orElse("");
  }
}
