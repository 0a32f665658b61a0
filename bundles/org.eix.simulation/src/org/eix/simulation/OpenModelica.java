package org.eix.simulation;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.footprint.VariableNames.Column;
import org.eix.simulation.internal.omc.Grid;
import org.eix.simulation.internal.omc.Handover;
import org.eix.simulation.internal.omc.Simulation;

/** Simulates in OpenModelica, with the rows and the columns that the embedded engine would give. */
record OpenModelica(SimulationRequest request, Recorder recorder, Monitor monitor)
    implements Simulation.Client {
  void simulate(Handover model) {
    model.warnings().forEach(monitor::warn);
    Experiment experiment = Experiment.of(model.source(), request);
    var grid =
        new Grid(
            experiment.start(),
            experiment.stop(),
            experiment.interval(),
            experiment.intervals(),
            experiment.tolerance());
    new Simulation(model, grid, this).run(request.variables(), request.engine() != Engine.AUTO);
  }

  @Override
  public List<String> choose(List<Column> available) {
    Map<Boolean, List<Column>> byKind =
        available.stream().collect(Collectors.partitioningBy(Column::isVariable));
    Stream<String> outputs =
        Stream.of(true, false)
            .flatMap(kind -> byKind.get(kind).stream())
            .filter(Column::isOutput)
            .map(Column::name);
    return Stream.concat(
            outputs,
            Selection.choose(
                request.variables(), names(byKind.get(true)), () -> names(byKind.get(false)))
                .stream())
        .distinct()
        .toList();
  }

  private static Collection<String> names(List<Column> columns) {
    return columns.stream().map(Column::name).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  @Override
  public void progress(double share) {
    if (monitor.isCancelled()) {
      throw new CancellationException();
    }
    if (share > 0) {
      monitor.progress(share);
    }
  }

  @Override
  public void warn(String message) {
    monitor.warn(message);
  }

  @Override
  public void start(String version, List<String> chosen) {
    monitor.ranInOpenModelica(version);
    recorder.start(chosen);
  }

  @Override
  public void row(double time, double[] values) {
    recorder.row(time, values);
  }
}
