package org.eix.simulation.internal.omc;

import com.google.common.collect.Streams;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.common.InputException;
import org.eix.common.TextFiles;
import org.eix.modelica.compiler.provisional.footprint.VariableNames;
import org.eix.modelica.compiler.provisional.footprint.VariableNames.Column;
import org.eix.modelica.provisional.parse.Literals;

/** Has omc simulate a model, and reads the results. */
public final class Simulation {
  private static final String PREFIX = "model";
  private static final String END = "The stop time that EIX has set";
  private static final Pattern DECLARATION =
      Pattern.compile("<ScalarVariable\\s+name = \"([^\"]*)\"");

  private final Handover model;
  private final Grid grid;
  private final Client client;
  private final VariableNames names;
  private boolean hasTriedSelection;

  /** The one whom it is run for. */
  public interface Client {
    /** What to record of the model's variables and parameters. It throws if one is missing. */
    List<String> choose(List<Column> available);

    /** Is called often, with the share that is done. It throws to cancel. */
    void progress(double share);

    void warn(String message);

    /** Is called once, before any row. */
    void start(String version, List<String> chosen);

    void row(double time, double[] values);
  }

  public Simulation(Handover model, Grid grid, Client client) {
    this.model = model;
    this.grid = grid;
    this.client = client;
    names = model.source().variableNames();
  }

  /**
   * Runs it to its end.
   *
   * @param requests all that the client may choose from beside the outputs; * stands for any text
   * @param isTrusted whether the model's annotations may set omc's options
   */
  public void run(List<String> requests, boolean isTrusted) {
    try (var place = new Workplace()) {
      var script = new Script(model, place, new ModelCopy(model, place, false));
      if (!isTrusted) {
        script.option("--ignoreCommandLineOptionsAnnotation");
      }
      Transcript transcript = script.run(call(script, requests), () -> follow(place));
      if (!transcript.hasSimulated()) {
        throw script.failure(transcript, "simulate");
      }
      trySelection(place);
      transcript.warnings().stream().filter(text -> !text.endsWith(END)).forEach(client::warn);
      read(place, transcript);
      client.progress(1);
    } catch (IOException e) {
      throw new InputException(
          "error: OpenModelica's results cannot be read: " + e.getMessage(), e);
    }
  }

  private String call(Script script, List<String> requests) {
    String name = model.name();
    if (grid.evenStop() != grid.stop()) {
      script.load(
          Script.WRAPPER,
          """
          model %1$s
            extends .%2$s;
          equation
            when sample(%3$s, %4$s) then
              terminate("%5$s");
            end when;
          end %1$s;
          """
              .formatted(Script.WRAPPER, name, grid.stop(), grid.interval(), END));
      name = Script.WRAPPER;
    }
    return """
    simulate(%s, startTime = %s, stopTime = %s, numberOfIntervals = %s, tolerance = %s, \
    fileNamePrefix = "%s", variableFilter = %s, simflags = "-emit_protected -ignoreHideResult")\
    """
        .formatted(
            name,
            grid.start(),
            grid.evenStop(),
            grid.intervals(),
            grid.tolerance(),
            PREFIX,
            Literals.quote(filter(requests)));
  }

  /** It lets too much pass rather than hold any sign that a regular expression or XML reads. */
  private String filter(List<String> requests) {
    return Streams.concat(Stream.of("time"), names.outputHolders().stream(), requests.stream())
        .map(name -> name.replaceAll("\\[[^\\]]*\\]| ", "*").replaceAll("[^\\w*]", "."))
        .map(name -> name.replaceAll("\\*+", ".*") + "([^A-Za-z0-9_].*)?")
        .distinct()
        .collect(Collectors.joining("|"));
  }

  private void follow(Workplace place) {
    OptionalDouble time = MatResults.lastTime(place.resolve(PREFIX + "_res.mat"));
    if (time.isPresent()) {
      trySelection(place);
    }
    client.progress(
        Math.min(1, (time.orElse(grid.start()) - grid.start()) / (grid.stop() - grid.start())));
  }

  /** A misspelt name is to show before a long run is over, and with all that it may have meant. */
  private void trySelection(Workplace place) {
    Path setup = place.resolve(PREFIX + "_init.xml");
    if (!hasTriedSelection && Files.exists(setup)) {
      hasTriedSelection = true;
      Matcher declarations = DECLARATION.matcher(TextFiles.read(setup, 2000).content());
      client.choose(
          names.read(declarations.results().map(name -> unescaped(name.group(1))).toList()));
    }
  }

  private static String unescaped(String name) {
    return name.replace("&#39;", "'")
        .replace("&quot;", "\"")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }

  private void read(Workplace place, Transcript transcript) throws IOException {
    Path csv = place.resolve(PREFIX + "_res.csv");
    ResultFile results =
        Files.exists(csv)
            ? CsvResults.open(csv)
            : new MatResults(place.resolve(PREFIX + "_res.mat"));
    List<Column> columns = names.read(results.names());
    List<String> chosen = client.choose(columns);
    Map<String, String> foreign =
        columns.stream().collect(Collectors.toMap(Column::name, Column::foreignName, (a, b) -> a));
    client.start(transcript.version(), chosen);
    var rows = new Resampler(grid, client::row);
    results.read(chosen.stream().map(foreign::get).toList(), rows);
    if (!rows.finish(transcript.hasTerminated())) {
      throw new EOFException("they end before the stop time");
    }
  }
}
