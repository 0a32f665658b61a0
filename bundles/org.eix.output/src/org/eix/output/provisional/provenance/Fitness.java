package org.eix.output.provisional.provenance;

import com.google.common.base.Enums;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eix.common.InputException;
import org.eix.energy.BoundarySource;
import org.eix.energy.Settings;
import org.eix.energy.Variant;
import org.eix.output.internal.Digests;
import org.eix.output.provisional.StoredOutput;
import org.eix.output.provisional.provenance.Input.Role;
import org.eix.rules.provisional.BuiltInLibraries;
import org.eix.simulation.Engine;
import org.eix.simulation.provisional.CsvRecorder;

/**
 * Tells whether what a folder holds still fits its inputs. Each answer is a list of what does not,
 * as in "house.ifc has changed".
 */
public final class Fitness {
  private static final String UNRECORDED =
      "it was made by an earlier version of EIX, which kept no record";

  private final Path folder;
  private final RunRecord record;

  public Fitness(Path folder) {
    this.folder = folder;
    record = RunRecord.read(folder);
  }

  public RunRecord record() {
    return record;
  }

  /** Against the files that it was converted from. A model that was only simulated has none. */
  public List<String> ofConversion() {
    return ofConversion(role -> true);
  }

  /** The same for a caller who has an IFC file of its own. */
  public List<String> ofConversionBesideIfc() {
    return ofConversion(role -> role != Role.IFC);
  }

  /** Whether it was converted from a file with the same bytes. */
  public boolean isOf(Path ifc) {
    return record
        .converted()
        .filter(stage -> stage.digest(Role.IFC).equals(Digests.ofBytes(ifc)))
        .isPresent();
  }

  /** Where its boundaries came from. */
  public BoundarySource boundaries() {
    String name =
        record
            .converted()
            .map(stage -> stage.options().get(ConversionInputs.BOUNDARIES))
            .orElse("");
    return Enums.getIfPresent(BoundarySource.class, name.toUpperCase(Locale.ROOT))
        .or(BoundarySource.AUTO);
  }

  private List<String> ofConversion(Predicate<Role> wanted) {
    boolean isConverted = Files.exists(folder.resolve(StoredOutput.TRACE));
    return record
        .converted()
        .map(stage -> changes(stage, wanted))
        .orElse(isConverted ? List.of(UNRECORDED) : List.of());
  }

  /** Against what would be converted now, wherever its files are. */
  public List<String> ofConversion(Stage wanted) {
    return record
        .converted()
        .map(
            stage ->
                Streams.concat(
                        stage.differences(wanted).stream()
                            .map(what -> "there is a change of " + what),
                        renamings(stage, wanted),
                        changes(stage, Role.IMPORTED_RULES::equals).stream())
                    .distinct()
                    .toList())
        .orElse(List.of(UNRECORDED));
  }

  /** Against the Modelica, the libraries and the tables that were simulated. */
  public List<String> ofSimulation() {
    boolean hasResults = Files.exists(folder.resolve(CsvRecorder.FILE));
    return record
        .simulated()
        .map(stage -> changes(stage, role -> true))
        .orElse(List.of(hasResults ? UNRECORDED : "there are no results"));
  }

  /** Also against how it would be simulated now. */
  public List<String> ofSimulation(Engine engine, List<String> variables, List<Path> libraries) {
    Map<String, String> recorded =
        record.simulated().<Map<String, String>>map(Stage::options).orElse(Map.of());
    Map<String, String> wanted =
        RecordedSimulation.options(
            recorded, engine, variables, BuiltInLibraries.path(libraries), folder);
    return Stream.concat(
            ofSimulation().stream(),
            Maps.difference(recorded, wanted).entriesDiffering().keySet().stream()
                .map(name -> "there is a change of the " + name))
        .toList();
  }

  /** Empty if an input is as it was. */
  public Optional<String> change(Stage stage, Input input) {
    return input
        .file(folder)
        .flatMap(
            file -> {
              if (!Files.exists(file) && input.role() != Role.LIBRARY_FOLDER) {
                return Optional.of("is missing");
              }
              return Optional.of("has changed")
                  .filter(any -> !digest(stage, input.role(), file).equals(input.digest()));
            });
  }

  private List<String> changes(Stage stage, Predicate<Role> wanted) {
    return Stream.concat(
            stage.inputs().stream()
                .filter(input -> wanted.test(input.role()))
                .flatMap(
                    input -> change(stage, input).map(what -> input.name() + " " + what).stream()),
            Stream.of("there is a change of the version of EIX")
                .filter(any -> !Version.current().equals(stage.version())))
        .toList();
  }

  /** The package and the reports are named after the files. */
  private static Stream<String> renamings(Stage stage, Stage wanted) {
    return Stream.of(Role.IFC, Role.WEATHER, Role.SERIES)
        .filter(role -> !names(stage, role).equals(names(wanted, role)))
        .map(role -> "there is a change of the " + role.label());
  }

  private static List<String> names(Stage stage, Role role) {
    return Lists.transform(stage.inputs(role), Input::name);
  }

  private static String digest(Stage stage, Role role, Path file) {
    try {
      return switch (role) {
        case IFC, WEATHER, SERIES -> Digests.ofBytes(file);
        case SETTINGS -> settings(file, stage).map(ConversionInputs::digest).orElse("");
        case LIBRARY_FOLDER -> RecordedSimulation.digestOfLibraries(file);
        case RULES, IMPORTED_RULES, MODELICA, RESULT -> Digests.ofFile(file);
      };
    } catch (InputException e) {
      // It could be read when it was recorded.
      return "";
    }
  }

  /** Those that the folder was converted with. Empty if they are no longer to be had. */
  public Optional<Settings> settings() {
    return record
        .converted()
        .flatMap(
            stage ->
                stage.inputs(Role.SETTINGS).stream()
                    .filter(input -> change(stage, input).isEmpty())
                    .findFirst()
                    .flatMap(
                        input ->
                            input
                                .file(folder)
                                .map(file -> settings(file, stage))
                                .orElse(Optional.of(Settings.none()))));
  }

  /** The names of the variants that its settings file lists now. */
  public List<String> variants() {
    try {
      return record.converted().stream()
          .flatMap(stage -> stage.inputs(Role.SETTINGS).stream())
          .flatMap(input -> input.file(folder).stream())
          .flatMap(file -> Settings.read(file).variants().stream())
          .map(Variant::name)
          .toList();
    } catch (InputException e) {
      // That it cannot be read is a change already.
      return List.of();
    }
  }

  private static Optional<Settings> settings(Path file, Stage stage) {
    Settings all = Settings.read(file);
    String variant = stage.options().get(ConversionInputs.VARIANT);
    return variant == null
        ? Optional.of(all)
        : all.variants().stream()
            .filter(listed -> listed.name().equals(variant))
            .map(Variant::settings)
            .findFirst();
  }
}
