package org.eix.output.provisional.provenance;

import java.io.BufferedWriter;
import java.io.File;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.common.Numbers;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.compiler.provisional.SourceWitness;
import org.eix.modelica.provisional.parse.Sources;
import org.eix.output.internal.Digests;
import org.eix.output.provisional.OutputFolder;
import org.eix.output.provisional.ResultUpdate;
import org.eix.output.provisional.provenance.Input.Role;
import org.eix.simulation.Engine;
import org.eix.simulation.Monitor;
import org.eix.simulation.Recorder;
import org.eix.simulation.SimulationRequest;
import org.eix.simulation.Simulator;
import org.eix.simulation.provisional.CsvRecorder;

/**
 * A simulation into an output folder, which notes each file as the engine reads it. Its results and
 * their record are written as one, by the folder's one writer.
 */
public final class RecordedSimulation {
  private static final String ENGINE = "engine";
  private static final String OMC = "OpenModelica";
  private static final String CHOICE = "chosen";

  private final Path folder;
  private final RunRecord before;
  private final ResultUpdate update;
  private final Monitor monitor;
  private final SortedMap<String, String> options = new TreeMap<>();
  private final Map<Path, Input> inputs = new TreeMap<>();
  private final List<Input> results = new ArrayList<>();

  /** Passes all on, and notes what is read. */
  private final class Witness implements Monitor, SourceWitness {
    @Override
    public void progress(double share) {
      monitor.progress(share);
    }

    @Override
    public void warn(String message) {
      monitor.warn(message);
    }

    @Override
    public void ranInOpenModelica(String version) {
      if (!name(Engine.OPENMODELICA).equals(options.put(ENGINE, name(Engine.OPENMODELICA)))) {
        options.put(CHOICE, "automatically");
      }
      options.put(OMC, version);
      monitor.ranInOpenModelica(version);
    }

    @Override
    public boolean isCancelled() {
      return monitor.isCancelled();
    }

    @Override
    public void read(Path file, String text) {
      note(Role.MODELICA, file, Digests.of(text));
    }

    @Override
    public void uses(Path file) {
      note(Role.MODELICA, file, Digests.ofFile(file));
    }
  }

  public RecordedSimulation(Path folder, Monitor monitor) {
    this.folder = folder;
    this.monitor = monitor;
    before = RunRecord.read(folder);
    update = new ResultUpdate(folder, monitor::warn);
  }

  /** Writes only results.csv, and returns its last row. */
  public static Map<String, Double> toFolder(
      SimulationRequest request, Path folder, Monitor monitor) {
    return new OutputFolder(folder)
        .writing(
            () -> {
              var simulation = new RecordedSimulation(folder, monitor);
              Map<String, Double> last =
                  simulation.run(request, List.of(), UnaryOperator.identity());
              simulation.commit(Map.of());
              return last;
            });
  }

  /**
   * Makes results.csv, and returns its last row.
   *
   * @param needed further variables for the filter, which a user has not asked for
   * @param filter puts a recorder in front of the file's
   */
  public Map<String, Double> run(
      SimulationRequest request, List<String> needed, UnaryOperator<Recorder> filter) {
    noteRequest(request);
    SimulationRequest whole =
        request.recording(Stream.concat(needed.stream(), request.variables().stream()).toList());
    var last = new LinkedHashMap<String, Double>();
    String digest =
        update.stream(
            CsvRecorder.FILE,
            out -> {
              var text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
              var csv = new CsvRecorder(text);
              try {
                Simulator.simulate(whole, filter.apply(csv), new Witness());
              } catch (UncheckedIOException e) {
                throw e.getCause(); // NOPMD - The cause is the failure.
              }
              text.flush();
              last.putAll(csv.last());
            });
    results.add(new Input(Role.RESULT, CsvRecorder.FILE, digest, CsvRecorder.FILE));
    return last;
  }

  /** A further result. */
  public void add(String path, String text) {
    results.add(new Input(Role.RESULT, path, update.write(path, text), path));
  }

  /** With the results so far. */
  public RunRecord record() {
    List<Input> all = Stream.concat(inputs.values().stream(), results.stream()).toList();
    return new RunRecord(
        before.format(), before.conversion(), new Stage(Version.current(), options, all));
  }

  /** Takes the reports, which may show the record. */
  public void commit(Map<String, String> reports) {
    reports.forEach(update::write);
    update.writeRecord(RunRecord.FILE, record().print());
    update.commit();
  }

  /** Those that a user chooses for any run, as it would record them after an earlier one. */
  static Map<String, String> options(
      Map<String, String> earlier,
      Engine engine,
      List<String> variables,
      LibraryPath libraries,
      Path folder) {
    Engine automatic = earlier.containsKey(CHOICE) ? Engine.OPENMODELICA : Engine.EMBEDDED;
    return Map.of(
        ENGINE,
        name(engine == Engine.AUTO ? automatic : engine),
        "variables",
        String.join(", ", variables),
        "libraries",
        libraries.folders().stream()
            .map(library -> Input.of(Role.LIBRARY_FOLDER, library, "", folder).path())
            .collect(Collectors.joining(", ")));
  }

  /** Of the names of the packages in a folder. */
  static String digestOfLibraries(Path directory) {
    return Digests.of(
        Stream.of(Objects.requireNonNullElse(directory.toFile().listFiles(), new File[0]))
            .filter(
                entry ->
                    new File(entry, Sources.PACKAGE_FILE).isFile()
                        || entry.getName().matches("Modelica\\b.*\\.mo"))
            .map(File::getName)
            .sorted()
            .collect(Collectors.joining("\n")));
  }

  private void noteRequest(SimulationRequest request) {
    options.putAll(
        options(Map.of(), request.engine(), request.variables(), request.libraries(), folder));
    options.put("model", request.model());
    request.stop().ifPresent(time -> options.put("stop", Numbers.significant(time, 12)));
    request.interval().ifPresent(time -> options.put("interval", Numbers.significant(time, 12)));
    request
        .tolerance()
        .ifPresent(error -> options.put("tolerance", Numbers.significant(error, 12)));
    Stream.concat(Stream.of(request.source().resolve("..")), request.libraries().folders().stream())
        .map(Path::normalize)
        .forEach(library -> note(Role.LIBRARY_FOLDER, library, digestOfLibraries(library)));
  }

  private static String name(Engine engine) {
    return engine.name().toLowerCase(Locale.ROOT);
  }

  private void note(Role role, Path file, String digest) {
    inputs.putIfAbsent(file.toAbsolutePath().normalize(), Input.of(role, file, digest, folder));
  }
}
