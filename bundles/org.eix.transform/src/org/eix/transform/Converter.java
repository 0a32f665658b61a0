package org.eix.transform;

import com.google.common.collect.Iterables;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.eix.common.InputException;
import org.eix.energy.BuildingReader;
import org.eix.energy.model.Building;
import org.eix.energy.model.Zone;
import org.eix.ibps.IbpsLibrary;
import org.eix.ifc.IfcModel;
import org.eix.modelica.internal.assembly.Assembly;
import org.eix.modelica.internal.assembly.Declaration;
import org.eix.modelica.internal.translate.Identifiers;
import org.eix.modelica.internal.translate.PackageWriter;
import org.eix.simulation.internal.weather.Weather;
import org.eix.simulation.internal.weather.WeatherReader;
import org.eix.simulation.internal.weather.WeatherTable;
import org.eix.transform.internal.output.OutputFolder;
import org.eix.transform.internal.output.Trace;
import org.eix.transform.internal.output.Xmi;
import org.eix.transform.internal.report.HtmlReport;
import org.eix.transform.internal.report.JsonReport;
import org.eix.transform.internal.rules.Rules;
import org.eix.transform.internal.rules.WeatherChooser;

/** Converts IFC files to Modelica packages. The same input gives the same bytes. */
public final class Converter {
  private static final String WEATHER_FILE = "Resources/weather.txt";
  static final String REPORT = "report.html";

  private Converter() {}

  /**
   * Writes the package, the library, the reports, the models and the trace.
   *
   * @throws InputException if the input is at fault, or if a file that someone has edited would be
   *     overwritten; nothing is written then
   */
  public static Conversion convert(ConversionRequest request) {
    // Loading the rules takes as long as reading a house, and needs nothing from it.
    var rules = CompletableFuture.supplyAsync(Rules::builtIn);
    Optional<Weather> measured = request.weather().map(WeatherReader::read);
    Building building =
        BuildingReader.read(IfcModel.read(request.ifc()), request.settings(), request.boundaries());
    Weather weather = WeatherChooser.choose(building, measured);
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
    files.put("report.json", JsonReport.print(building, identifiers.root(), model));
    files.put(REPORT, HtmlReport.print(building, model, Optional.empty()));
    files.put("models/eix.xmi", Xmi.print(building));
    files.put("models/ibps.xmi", Xmi.print(assembly));
    files.put("models/trace.json", Trace.of(building, transformed.links(), identifiers).print());
    new OutputFolder(request.output()).write(files);
    return new Conversion(
        building,
        request.output().resolve(identifiers.root()),
        model,
        request.output().resolve(REPORT),
        components(transformed.links(), identifiers));
  }

  private static Map<Zone, String> components(List<Rules.Link> links, Identifiers identifiers) {
    var components = new LinkedHashMap<Zone, String>();
    links.stream()
        .filter(link -> link.source() instanceof Zone)
        .forEach(
            link ->
                Iterables.filter(link.targets(), Declaration.class)
                    .forEach(
                        component ->
                            components.put((Zone) link.source(), identifiers.of(component))));
    return Collections.unmodifiableMap(components);
  }
}
