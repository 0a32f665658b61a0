package org.eix.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eix.energy.BoundarySource;
import org.eix.energy.BuildingReader;
import org.eix.energy.Settings;
import org.eix.ifc.IfcModel;
import org.eix.transform.ConversionRequest;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of the commands that read a building. */
final class BuildingOptions {
  @Parameters(
      paramLabel = "IFC",
      description = "An .ifc or .ifczip file in IFC2X3, IFC4 or IFC4X3.")
  private Path ifc;

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "A YAML file as 'eix settings' prints it.")
  private Path settings;

  @Option(
      names = "--boundaries",
      paramLabel = "auto|file",
      defaultValue = "auto",
      description =
          "For a space without space boundaries, auto takes the faces of its body and file leaves"
              + " it out. Default: auto.")
  private BoundarySource boundaries;

  ConversionRequest request(Path output, Optional<Path> weather) {
    return new ConversionRequest(ifc, output, settings(), boundaries, weather);
  }

  String template() {
    Settings chosen = settings();
    return chosen.template(BuildingReader.read(IfcModel.read(ifc), chosen, boundaries));
  }

  private Settings settings() {
    return settings == null ? Settings.none() : Settings.read(settings);
  }
}
