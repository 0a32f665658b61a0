package org.eix.transform;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eix.ibps.IbpsLibrary;
import org.eix.modelica.LibraryPath;
import org.eix.simulation.Engine;
import org.eix.simulation.Monitor;
import org.eix.simulation.SimulationRequest;
import org.eix.transform.internal.output.Json;
import org.eix.transform.internal.output.OutputFolder;
import org.eix.transform.internal.output.Simulations;
import org.eix.transform.internal.output.StoredOutput;
import org.eix.transform.internal.report.HtmlReport;
import org.eix.transform.internal.results.YearResults;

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
    Path folder = conversion.report().toAbsolutePath().getParent();
    var year = new YearResults(conversion);
    SimulationRequest request =
        SimulationRequest.of(
                conversion.packageFolder(),
                conversion.model(),
                LibraryPath.fromEnvironment(IbpsLibrary.files()))
            .on(engine)
            .until(YEAR)
            .every(HOUR)
            .recording(Stream.concat(year.variables().stream(), variables.stream()).toList());
    Simulations.toFolder(request, folder, monitor, year::before);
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
}
