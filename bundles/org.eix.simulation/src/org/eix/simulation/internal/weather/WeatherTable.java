package org.eix.simulation.internal.weather;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eix.common.internal.Numbers;

/** Writes weather as the table that the library's Ambience reads. */
public final class WeatherTable {
  private static final int SECONDS = 3600;

  /**
   * At about two metres, the soil follows the seasons with this share of their swing and this lag.
   */
  private static final double GROUND_DAMPING = 0.5;

  private static final double GROUND_LAG = 2 * Math.PI / 12;

  private WeatherTable() {}

  /** Each hour's means stand at its middle. The first and last rows join the ends of the year. */
  public static String print(Weather weather) {
    DoubleUnaryOperator ground = groundTemperature(weather);
    var table =
        new StringBuilder("#1\n# From " + weather.source() + "\n")
            .append(
                "# time s, air degC, direct normal W/m2, diffuse W/m2, sky W/m2, wind m/s, ground"
                    + " degC\n")
            .append("double weather(" + (Weather.HOURS + 2) + ",7)\n");
    List<Weather.Hour> hours = weather.hours();
    Weather.Hour first = hours.get(0);
    Weather.Hour last = hours.get(Weather.HOURS - 1);
    row(table, 0, first, last, ground);
    for (int i = 0; i < Weather.HOURS; i++) {
      row(table, i + 0.5, hours.get(i), hours.get(i), ground);
    }
    row(table, Weather.HOURS, first, last, ground);
    return table.toString();
  }

  private static void row(
      StringBuilder table,
      double time,
      Weather.Hour a,
      Weather.Hour b,
      DoubleUnaryOperator ground) {
    table
        .append(Math.round(time * SECONDS))
        .append(' ')
        .append(Numbers.round((a.temperature() + b.temperature()) / 2, 2))
        .append(' ')
        .append(Math.round((a.direct() + b.direct()) / 2))
        .append(' ')
        .append(Math.round((a.diffuse() + b.diffuse()) / 2))
        .append(' ')
        .append(Math.round((a.sky() + b.sky()) / 2))
        .append(' ')
        .append(Numbers.round((a.wind() + b.wind()) / 2, 1))
        .append(' ')
        .append(Numbers.round(ground.applyAsDouble(time), 2))
        .append('\n');
  }

  /** The air's annual mean and its annual harmonic, damped and delayed, by the hour of the year. */
  private static DoubleUnaryOperator groundTemperature(Weather weather) {
    double perHour = 2 * Math.PI / Weather.HOURS;
    double mean = weather.meanTemperature();
    double cosine = harmonic(weather, hour -> Math.cos(perHour * hour));
    double sine = harmonic(weather, hour -> Math.sin(perHour * hour));
    return hour ->
        mean
            + GROUND_DAMPING
                * (cosine * Math.cos(perHour * hour - GROUND_LAG)
                    + sine * Math.sin(perHour * hour - GROUND_LAG));
  }

  private static double harmonic(Weather weather, DoubleUnaryOperator wave) {
    return 2
        * IntStream.range(0, Weather.HOURS)
            .mapToDouble(i -> weather.hours().get(i).temperature() * wave.applyAsDouble(i + 0.5))
            .sum()
        / Weather.HOURS;
  }
}
