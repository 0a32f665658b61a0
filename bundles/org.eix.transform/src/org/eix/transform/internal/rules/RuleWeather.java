package org.eix.transform.internal.rules;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.eix.simulation.internal.weather.MosTable;
import org.eix.simulation.internal.weather.Weather;
import org.eix.simulation.internal.weather.WeatherTable;

/** The weather as rules see it. A file is written into the package if they ask for it. */
public final class RuleWeather {
  private final Weather weather;
  private final Map<String, String> files = new TreeMap<>();

  RuleWeather(Weather weather) {
    this.weather = weather;
  }

  public String source() {
    return weather.source();
  }

  public Weather.Place place() {
    return weather.place();
  }

  /** In degrees Celsius. */
  public double meanTemperature() {
    return weather.meanTemperature();
  }

  /** The path of a table for IBPSBuilding. */
  public String table() {
    return file("Resources/weather.txt", WeatherTable::print);
  }

  /** The path of a table for the readers of Buildings and its relatives. */
  public String mos() {
    return file("Resources/weather.mos", MosTable::print);
  }

  Map<String, String> files() {
    return files;
  }

  private String file(String path, Function<Weather, String> printer) {
    files.computeIfAbsent(path, absent -> printer.apply(weather));
    return path;
  }
}
