package org.eix.transform;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eix.common.InputException;
import org.eix.common.provisional.Json;
import org.eix.energy.model.Finding;
import org.eix.energy.provisional.shell.Estimate;
import org.eix.energy.provisional.shell.Estimator;
import org.eix.energy.provisional.shell.ThermalShell;
import org.eix.output.provisional.FolderContent;
import org.eix.output.provisional.OutputFolder;
import org.eix.output.provisional.StoredOutput;
import org.eix.output.provisional.edits.EditedModel;
import org.eix.output.provisional.provenance.History;
import org.eix.output.provisional.provenance.RecordedSimulation;
import org.eix.output.provisional.results.Ranker;
import org.eix.output.provisional.results.Ranking;
import org.eix.output.provisional.results.YearResults;
import org.eix.output.provisional.results.YearSummary;
import org.eix.report.provisional.FindingLines;
import org.eix.report.provisional.Reports;
import org.eix.report.provisional.StoredReport;
import org.eix.rules.provisional.BuiltInLibraries;
import org.eix.simulation.Engine;
import org.eix.simulation.Monitor;
import org.eix.simulation.SimulationRequest;

/** Simulates a year of a converted building. */
public final class Runner {
  private static final double HOUR = 3600;
  private static final double YEAR = 8760 * HOUR;

  private Runner() {}

  /**
   * Writes results.csv and summary.json beside the package, and adds the results to the report,
   * which then describes the model with its edits. An implausible demand is a finding in both
   * reports, and a warning to the monitor.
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
   * @throws InputException if the zones are of no built-in target
   */
  public static Summary run(
      Conversion conversion,
      Engine engine,
      List<String> variables,
      List<Path> libraries,
      Monitor monitor) {
    if (!conversion.hasKnownZones()) {
      throw InputException.in(
          conversion.packageFolder(),
          "only zones of IBPSBuilding and EIXBuildings can be summed up");
    }
    SimulationRequest request = request(conversion, libraries).on(engine).recording(variables);
    return writing(conversion, () -> runYear(conversion, request, monitor));
  }

  /** For a model of any library: writes only results.csv, and returns its last row. */
  public static Map<String, Double> runPlain(
      Conversion conversion,
      Engine engine,
      List<String> variables,
      List<Path> libraries,
      Monitor monitor) {
    SimulationRequest request = request(conversion, libraries).on(engine).recording(variables);
    return writing(
        conversion, () -> RecordedSimulation.toFolder(request, folder(conversion), monitor));
  }

  private static <T> T writing(Conversion conversion, Supplier<T> work) {
    var output = new OutputFolder(folder(conversion));
    return output.writing(
        () -> {
          if (!conversion.stamp().isEmpty() && !conversion.stamp().equals(output.stamp())) {
            throw InputException.in(
                folder(conversion),
                "something else has been converted into this folder since. Convert again");
          }
          return work.get();
        });
  }

  private static Summary runYear(
      Conversion conversion, SimulationRequest request, Monitor monitor) {
    Path folder = folder(conversion);
    FolderContent content = FolderContent.read(folder);
    EditedModel model =
        EditedModel.of(
            folder, content, conversion.building(), conversion.components(), request.libraries());
    Optional<Estimate> estimate = estimate(conversion, model);
    var year = new YearResults(model.building(), model.components());
    var simulation = new RecordedSimulation(folder, monitor);
    simulation.run(request, year.variables(), year::before);
    if (!content.equals(FolderContent.read(folder))) {
      monitor.warn(
          "warning: the Modelica was saved while it was simulated. Run again, as the report may"
              + " describe either version");
    }
    YearSummary summary = year.summary();
    List<Finding> doubts = year.check(estimate);
    FindingLines.all(doubts).forEach(monitor::warn);
    simulation.add(StoredOutput.SUMMARY, Json.print(summary));
    Optional<Ranking> ranking =
        monitor instanceof Ranker ranker ? Optional.of(ranker.rank(summary)) : Optional.empty();
    ranking.ifPresent(ranked -> simulation.add(StoredOutput.GUESSES, Json.print(ranked)));
    var history = new History(model.edits(), StoredOutput.revision(folder), simulation.record());
    String packageName = String.valueOf(conversion.packageFolder().getFileName());
    simulation.commit(
        new Reports(model.building(), packageName, conversion.model(), history)
            .ofRun(year, estimate, doubts, ranking));
    return Summary.of(summary);
  }

  /** That of the conversion, unless there are or were edits, which may have changed since. */
  private static Optional<Estimate> estimate(Conversion conversion, EditedModel model) {
    Path folder = folder(conversion);
    StoredReport report = StoredReport.read(folder);
    if (model.edits().isEmpty() && report.edits() == 0) {
      return report.estimate();
    }
    return StoredOutput.trace(folder)
        .flatMap(trace -> Climates.stored(conversion.packageFolder(), trace))
        .flatMap(climate -> Estimator.estimate(new ThermalShell(model.building()), climate));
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
