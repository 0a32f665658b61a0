package org.eix.rules.internal.builtin;

import java.util.Map;
import java.util.function.Function;
import org.eix.weather.provisional.MosTable;
import org.eix.weather.provisional.Weather;
import org.eix.weather.provisional.WeatherTable;

/** The weather as rules see it. A file is written into the package if they ask for it. */
public final class RuleWeather {
  private final Weather weather;
  private final Map<String, String> files;

  /** The files that rules ask for are put into the map, by their paths within the package. */
  public RuleWeather(Weather weather, Map<String, String> files) {
    this.weather = weather;
    this.files = files;
  }

  public String source() {
    return weather.source();
  }

  public Weather.Place place() {
    return weather.place();
  }

  /** The mean, in whole Pa. */
  public double seaLevelPressure() {
    return Math.rint(weather.seaLevelPressure());
  }

  /** In degrees Celsius. */
  public double meanTemperature() {
    return weather.meanTemperature();
  }

  /** In m/s, at the mast. */
  public double meanWind() {
    return weather.hours().stream().mapToDouble(Weather.Hour::wind).average().orElseThrow();
  }

  /** The path of a table for IBPSBuilding. */
  public String table() {
    return file(WeatherTable.FILE, WeatherTable::print);
  }

  /** The path of a table for the readers of Buildings and its relatives. */
  public String mos() {
    return file("Resources/weather.mos", MosTable::print);
  }

  private String file(String path, Function<Weather, String> printer) {
    files.computeIfAbsent(path, absent -> printer.apply(weather));
    return path;
  }
}
