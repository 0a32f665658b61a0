package org.eix.transform;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.eix.common.InputException;
import org.eix.common.StepMonitor;
import org.eix.energy.BuildingReader;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.model.Building;
import org.eix.ibps.IbpsLibrary;
import org.eix.ifc.IfcModel;
import org.eix.modelica.internal.assembly.Assembly;
import org.eix.modelica.internal.translate.Identifiers;
import org.eix.modelica.internal.translate.PackageWriter;
import org.eix.simulation.internal.weather.Weather;
import org.eix.simulation.internal.weather.WeatherReader;
import org.eix.simulation.internal.weather.WeatherTable;
import org.eix.transform.internal.output.OutputFolder;
import org.eix.transform.internal.output.StoredOutput;
import org.eix.transform.internal.output.Trace;
import org.eix.transform.internal.output.Xmi;
import org.eix.transform.internal.report.HtmlReport;
import org.eix.transform.internal.report.JsonReport;
import org.eix.transform.internal.rules.Rules;
import org.eix.transform.internal.rules.WeatherChooser;

/** Converts IFC files to Modelica packages. The same input gives the same bytes. */
public final class Converter {
  private static final String WEATHER_FILE = "Resources/weather.txt";

  private Converter() {}

  /**
   * Writes the package, the library, the reports, the models and the trace.
   *
   * @throws InputException if the input is at fault, or if a file that someone has edited would be
   *     overwritten; nothing is written then
   */
  public static Conversion convert(ConversionRequest request) {
    return convert(request, Extensions.NONE, StepMonitor.NONE);
  }

  /** The same with further steps and targets. If it is cancelled, nothing is written. */
  public static Conversion convert(
      ConversionRequest request, Extensions extensions, StepMonitor monitor) {
    // Loading the rules takes as long as reading a house, and needs nothing from it.
    var rules = CompletableFuture.supplyAsync(Rules::builtIn);
    Optional<Weather> measured =
        request.weather().or(request.settings()::weather).map(WeatherReader::read);
    Building building =
        BuildingReader.read(
            IfcModel.read(request.ifc()), request.settings(), request.boundaries(), monitor);
    Weather weather = WeatherChooser.choose(building, measured);
    for (PipelineStep step : extensions.steps()) {
      monitor.begin(step.name(), 1);
      step.apply(building);
      Buildings.addFinding(
          building, FindingKind.STEP_ADDED, null, 0, "The step '" + step.name() + "' was applied");
    }
    monitor.checkCancelled();
    monitor.begin("Rules", 1);
    Rules.Result transformed = rules.join().apply(building, weather, WEATHER_FILE);
    Assembly assembly = transformed.assembly();
    var identifiers = new Identifiers(assembly);
    String model =
        assembly.getRoot().getMembers().stream()
            .filter(member -> member.getExperiment() != null)
            .map(identifiers::full)
            .findFirst()
            .orElseThrow();

    var files = new TreeMap<>(PackageWriter.write(assembly, identifiers));
    files.put(identifiers.root() + "/" + WEATHER_FILE, WeatherTable.print(weather));
    files.putAll(IbpsLibrary.files());
    files.put(StoredOutput.JSON_REPORT, JsonReport.print(building, identifiers.root(), model));
    files.put(StoredOutput.REPORT, HtmlReport.print(building, model, Optional.empty()));
    files.put(StoredOutput.BUILDING, Xmi.print(building));
    files.put("models/ibps.xmi", Xmi.print(assembly));
    Trace trace = Trace.of(building, transformed.links(), identifiers);
    files.put(StoredOutput.TRACE, trace.print());
    extensions.targets().forEach(target -> add(target, building, files));
    monitor.checkCancelled();
    new OutputFolder(request.output()).write(files);
    return trace.conversion(building, request.output(), model);
  }

  private static void add(Target target, Building building, Map<String, String> files) {
    target
        .files(building)
        .forEach(
            (path, text) -> {
              if (!OutputFolder.isPlain(path) || files.putIfAbsent(path, text) != null) {
                throw new IllegalArgumentException(
                    target.getClass().getName() + " may not write " + path);
              }
            });
  }
}
