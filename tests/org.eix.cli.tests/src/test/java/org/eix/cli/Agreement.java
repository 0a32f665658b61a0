package org.eix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.eix.testing.Table;

/**
 * How far a building's results lie from those of the embedded engine.
 *
 * @param kelvins the most by which an air temperature differs in any hour
 * @param percent the most by which heating or cooling differs at the end
 */
record Agreement(double kelvins, double percent) {
  /** The other results may have more rows in each hour, and a unit's names. */
  static Agreement of(Table embedded, Table other) {
    int hours = embedded.column("time").length - 1;
    int rowsPerHour = (other.column("time").length - 1) / hours;
    assertThat(other.column("time")).hasSize(hours * rowsPerHour + 1);
    var kelvins = new DoubleSummaryStatistics();
    var percent = new DoubleSummaryStatistics();
    for (String name : embedded.names()) {
      String own = other.names().contains(name) ? name : name.replace('.', '_');
      if (name.endsWith("Energy")) {
        percent.accept(
            100
                * Math.abs(other.last(own) - embedded.last(name))
                / Math.max(1e6, embedded.last(name)));
      } else if (name.endsWith("TAir") && !name.contains("ambience")) {
        double[] ours = embedded.column(name);
        double[] theirs = other.column(own);
        IntStream.rangeClosed(0, hours)
            .forEach(hour -> kelvins.accept(Math.abs(theirs[hour * rowsPerHour] - ours[hour])));
      }
    }
    return new Agreement(kelvins.getMax(), percent.getMax());
  }

  void assertWithin(double mostKelvins, double mostPercent) {
    assertThat(kelvins).as("K").isBetween(0.0, mostKelvins);
    assertThat(percent).as("per cent").isBetween(0.0, mostPercent);
  }
}
