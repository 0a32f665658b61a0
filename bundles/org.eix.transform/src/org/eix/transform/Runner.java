package org.eix.transform;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eix.common.InputException;
import org.eix.simulation.Engine;
import org.eix.simulation.Monitor;
import org.eix.simulation.SimulationRequest;
import org.eix.transform.internal.output.Json;
import org.eix.transform.internal.output.OutputFolder;
import org.eix.transform.internal.output.Simulations;
import org.eix.transform.internal.output.StoredOutput;
import org.eix.transform.internal.report.HtmlReport;
import org.eix.transform.internal.results.YearResults;
import org.eix.transform.internal.rules.BuiltInLibraries;

/** Simulates a year of a converted building. */
public final class Runner {
  private static final double HOUR = 3600;
  private static final double YEAR = 8760 * HOUR;

  private Runner() {}

  /**
   * Writes results.csv and summary.json beside the package, and adds the results to the report.
   *
   * @param variables what to record beside each zone's air temperature and demand
   */
  public static Summary run(
      Conversion conversion, Engine engine, List<String> variables, Monitor monitor) {
    return run(conversion, engine, variables, List.of(), monitor);
  }

  /**
   * The same with further folders of libraries.
   *
   * @throws InputException if the zones are not IBPSBuilding's
   */
  public static Summary run(
      Conversion conversion,
      Engine engine,
      List<String> variables,
      List<Path> libraries,
      Monitor monitor) {
    if (!conversion.hasKnownZones()) {
      throw InputException.in(
          conversion.packageFolder(), "only zones of IBPSBuilding can be summed up");
    }
    Path folder = folder(conversion);
    var year = new YearResults(conversion);
    List<String> all = Stream.concat(year.variables().stream(), variables.stream()).toList();
    Simulations.toFolder(
        request(conversion, libraries).on(engine).recording(all), folder, monitor, year::before);
    Summary summary = year.summary();
    var output = new OutputFolder(folder);
    output.writeResult(
        StoredOutput.SUMMARY,
        out -> out.write(Json.print(summary).getBytes(StandardCharsets.UTF_8)));
    output.writeResult(
        StoredOutput.REPORT,
        out ->
            out.write(
                HtmlReport.print(conversion.building(), conversion.model(), Optional.of(year))
                    .getBytes(StandardCharsets.UTF_8)));
    return summary;
  }

  /** For a model of any library: writes only results.csv, and returns its last row. */
  public static Map<String, Double> runPlain(
      Conversion conversion,
      Engine engine,
      List<String> variables,
      List<Path> libraries,
      Monitor monitor) {
    return Simulations.toFolder(
        request(conversion, libraries).on(engine).recording(variables),
        folder(conversion),
        monitor);
  }

  private static SimulationRequest request(Conversion conversion, List<Path> libraries) {
    if (!conversion.hasModel()) {
      throw InputException.in(
          conversion.packageFolder(),
          "this package holds only parameters. Simulate your own model that uses them");
    }
    return SimulationRequest.of(
            conversion.packageFolder(), conversion.model(), BuiltInLibraries.path(libraries))
        .until(YEAR)
        .every(HOUR);
  }

  private static Path folder(Conversion conversion) {
    return conversion.report().toAbsolutePath().getParent();
  }
}
