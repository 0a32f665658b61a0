package org.eix.simulation.internal.weather;

import java.util.List;

/**
 * A year of 8760 hours at a place.
 *
 * @param source what the user is told about where it came from
 */
public record Weather(String source, Place place, List<Hour> hours) {
  public static final int HOURS = 8760;

  /** Degrees north and east, metres above the sea, and hours by which the clock is ahead of UTC. */
  public record Place(double latitude, double longitude, double elevation, double timeZone) {}

  /**
   * The means over one hour, in degrees Celsius, W/m2 and m/s.
   *
   * @param direct at normal incidence
   * @param diffuse on the horizontal
   * @param sky long-wave radiation on the horizontal
   */
  public record Hour(double temperature, double direct, double diffuse, double sky, double wind) {}

  public Weather {
    hours = List.copyOf(hours);
  }

  public double meanTemperature() {
    return hours.stream().mapToDouble(Hour::temperature).average().orElseThrow();
  }
}
