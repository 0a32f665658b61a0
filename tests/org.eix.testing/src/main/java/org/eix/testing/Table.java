package org.eix.testing;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eix.simulation.Engine;
import org.eix.simulation.Monitor;
import org.eix.simulation.Recorder;
import org.eix.simulation.SimulationRequest;
import org.eix.simulation.Simulator;

/** Results in memory, with the warnings that came with them. */
public final class Table implements Recorder, Monitor {
  private final List<double[]> rows = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private List<String> names = List.of();

  public static Table of(
      Path source,
      String model,
      double stop,
      double interval,
      double tolerance,
      String... variables) {
    return of(
        new SimulationRequest(
            source,
            model,
            Snippets.LIBRARIES,
            Engine.EMBEDDED,
            OptionalDouble.of(stop),
            OptionalDouble.of(interval),
            OptionalDouble.of(tolerance),
            List.of(variables)));
  }

  public static Table of(SimulationRequest request) {
    var table = new Table();
    Simulator.simulate(request, table, table);
    return table;
  }

  /** Simulates the model M among some classes of the package P. */
  public static Table of(String classes, double stop, double interval) {
    return Fixtures.withFile(
        "P.mo",
        "package P\n" + classes + "\nend P;",
        file -> of(file, "P.M", stop, interval, 1e-9));
  }

  /** From comma-separated values with the time first, and no comma in a name. */
  public static Table read(Path file) {
    List<List<String>> lines =
        Fixtures.read(file).replace("\"", "").lines().map(Splitter.on(',')::splitToList).toList();
    var table = new Table();
    table.names = lines.get(0);
    lines.stream()
        .skip(1)
        .forEach(
            cells -> table.rows.add(cells.stream().mapToDouble(Double::parseDouble).toArray()));
    return table;
  }

  @Override
  public void start(List<String> columns) {
    names = Stream.concat(Stream.of("time"), columns.stream()).toList();
  }

  @Override
  public void row(double time, double[] values) {
    rows.add(Doubles.concat(new double[] {time}, values));
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  public List<String> warnings() {
    return warnings;
  }

  /** With the time. */
  public List<String> names() {
    return names;
  }

  public double[] column(String name) {
    return rows.stream().mapToDouble(row -> row[names.indexOf(name)]).toArray();
  }

  public double last(String name) {
    return Iterables.getLast(rows)[names.indexOf(name)];
  }
}
