package org.eix.transform.internal;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.eix.common.StepMonitor;
import org.eix.common.internal.DeepStack;
import org.eix.energy.BuildingReader;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.model.Building;
import org.eix.ifc.IfcModel;
import org.eix.modelica.internal.translate.Identifiers;
import org.eix.modelica.internal.translate.PackageWriter;
import org.eix.simulation.internal.weather.Weather;
import org.eix.simulation.internal.weather.WeatherReader;
import org.eix.transform.Conversion;
import org.eix.transform.ConversionRequest;
import org.eix.transform.Extensions;
import org.eix.transform.PipelineStep;
import org.eix.transform.Target;
import org.eix.transform.internal.output.Json;
import org.eix.transform.internal.output.OutputFolder;
import org.eix.transform.internal.output.StoredOutput;
import org.eix.transform.internal.output.Xmi;
import org.eix.transform.internal.report.HtmlReport;
import org.eix.transform.internal.report.JsonReport;
import org.eix.transform.internal.rules.BuiltInLibraries;
import org.eix.transform.internal.rules.Rules;
import org.eix.transform.internal.rules.WeatherChooser;
import org.eix.transform.internal.trace.Trace;
import org.eix.transform.internal.trace.Tracer;

/** One conversion. */
public record Pipeline(
    ConversionRequest request, Extensions extensions, StepMonitor monitor, Watcher watcher) {
  public Conversion run() {
    var folder = new OutputFolder(request.output());
    // Loading the rules takes as long as reading a house, and needs nothing from it.
    Future<Rules> rules =
        CompletableFuture.supplyAsync(
            () -> DeepStack.call(() -> new Rules(request.rules(), request.libraries())));
    Optional<Weather> measured =
        request.weather().or(request.settings()::weather).map(WeatherReader::read);
    IfcModel ifc = IfcModel.read(request.ifc());
    Building building =
        BuildingReader.read(
            ifc, request.settings(), request.boundaries(), watched(), watcher::reading);
    Weather weather = WeatherChooser.choose(building, measured);
    extensions.steps().forEach(step -> apply(step, building));
    monitor.checkCancelled();

    monitor.begin("Rules", 1);
    Rules.Result made = loaded(rules).apply(building, weather, monitor, watcher);
    var names = new StableNames(request.output(), request.rules(), made);
    Identifiers identifiers = names.identifiers();
    Trace trace = new Tracer(building, made, identifiers).trace(ifc, request.rules());

    var files = new TreeMap<>(PackageWriter.write(made.assembly(), identifiers));
    made.resources().forEach((path, text) -> files.put(identifiers.root() + "/" + path, text));
    files.putAll(BuiltInLibraries.usedBy(made.assembly()));
    files.put(
        StoredOutput.JSON_REPORT, JsonReport.print(building, identifiers.root(), trace.model()));
    files.put(StoredOutput.REPORT, HtmlReport.print(building, trace.model(), Optional.empty()));
    files.put(StoredOutput.BUILDING, Xmi.print(building));
    files.put(StoredOutput.ASSEMBLY, Xmi.print(made.assembly()));
    made.metamodels()
        .forEach(
            library -> files.put("models/" + library.getName() + ".ecore", Xmi.print(library)));
    files.put(StoredOutput.RULES, request.rules().text());
    files.put(StoredOutput.TRACE, Json.print(trace));
    files.put(StableNames.FILE, names.print());
    extensions.targets().forEach(target -> add(target, building, files));
    monitor.checkCancelled();
    return trace.conversion(building, request.output(), folder.write(files, request.keepEdits()));
  }

  private StepMonitor watched() {
    return new StepMonitor() {
      @Override
      public void begin(String step, double share) {
        monitor.begin(step, share);
        watcher.step(step);
      }

      @Override
      public boolean isCancelled() {
        return monitor.isCancelled();
      }
    };
  }

  private void apply(PipelineStep step, Building building) {
    watched().begin(step.name(), 1);
    step.apply(building);
    Buildings.addFinding(
        building, FindingKind.STEP_ADDED, null, 0, "The step '" + step.name() + "' was applied");
  }

  private static Rules loaded(Future<Rules> rules) {
    try {
      return Uninterruptibles.getUninterruptibly(rules);
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(e.getCause());
      throw new IllegalStateException(e);
    }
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
