package org.eix.transform;

import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.eix.common.InputException;
import org.eix.common.internal.Numbers;
import org.eix.energy.BuildingReader;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.model.Building;
import org.eix.energy.model.Site;
import org.eix.ibps.IbpsLibrary;
import org.eix.ifc.IfcModel;
import org.eix.modelica.internal.assembly.Assembly;
import org.eix.modelica.internal.translate.Identifiers;
import org.eix.modelica.internal.translate.PackageWriter;
import org.eix.simulation.internal.weather.SyntheticYear;
import org.eix.simulation.internal.weather.Weather;
import org.eix.simulation.internal.weather.WeatherTable;
import org.eix.transform.internal.output.OutputFolder;
import org.eix.transform.internal.output.Trace;
import org.eix.transform.internal.output.Xmi;
import org.eix.transform.internal.report.HtmlReport;
import org.eix.transform.internal.report.JsonReport;
import org.eix.transform.internal.rules.Rules;

/** Converts IFC files to Modelica packages. The same input gives the same bytes. */
public final class Converter {
  private static final String WEATHER_FILE = "Resources/weather.txt";
  private static final String REPORT = "report.html";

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
    Building building =
        BuildingReader.read(IfcModel.read(request.ifc()), request.settings(), request.boundaries());
    Weather weather = weather(building);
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
    files.put(REPORT, HtmlReport.print(building, model));
    files.put("models/eix.xmi", Xmi.print(building));
    files.put("models/ibps.xmi", Xmi.print(assembly));
    files.put("models/trace.json", Trace.of(building, transformed.links(), identifiers).print());
    new OutputFolder(request.output()).write(files);
    return new Conversion(
        building,
        request.output().resolve(identifiers.root()),
        model,
        request.output().resolve(REPORT));
  }

  private static Weather weather(Building building) {
    Site site = building.getSite();
    Weather weather =
        SyntheticYear.at(
            new Weather.Place(
                site.getLatitude().getAmount(),
                site.getLongitude().getAmount(),
                site.getElevation().getAmount(),
                site.getTimeZone().getAmount()));
    Buildings.addFinding(
        building,
        FindingKind.WEATHER_SYNTHETIC,
        site.getGlobalId(),
        0,
        "The weather is "
            + weather.source()
            + ", with a mean of "
            + Numbers.fixed(weather.meanTemperature(), 1)
            + " °C");
    return weather;
  }
}
