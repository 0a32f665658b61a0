package org.eix.simulation;

import com.google.common.base.Joiner;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eix.common.InputException;
import org.eix.modelica.Diagnostic;
import org.eix.modelica.compiler.provisional.SourceModel;
import org.eix.modelica.compiler.provisional.structure.Structure;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.simulation.internal.reduce.Reduction;
import org.eix.simulation.internal.solver.Integration;

/** Flattens a model, compiles its equations and integrates them. */
final class EmbeddedEngine {
  private EmbeddedEngine() {}

  static void simulate(
      SourceModel model, SimulationRequest request, Recorder recorder, Monitor monitor) {
    Optional<Structure> checked = model.compile();
    requireSound(model, monitor);
    Structure structure = checked.orElseThrow();
    Map<String, Term> recorded = Recordable.choose(structure, request.variables());
    Experiment experiment = Experiment.of(model, request);
    var integration =
        new Integration(
            Reduction.reduce(structure),
            List.copyOf(recorded.values()),
            new Integration.Grid(experiment.start(), experiment.interval(), experiment.tolerance()),
            monitor::warn,
            monitor::isCancelled);
    recorder.start(List.copyOf(recorded.keySet()));

    recorder.row(experiment.start(), integration.outputs());
    for (int row = 1; row <= experiment.intervals() && !integration.hasEnded(); row++) {
      integration.advance(experiment.time(row), row == experiment.intervals());
      recorder.row(integration.time(), integration.outputs());
      monitor.progress((double) row / experiment.intervals());
    }
  }

  /** Passes the warnings on, and throws the errors. */
  static void requireSound(SourceModel model, Monitor monitor) {
    Map<Boolean, List<Diagnostic>> byError =
        model.diagnostics().stream().collect(Collectors.partitioningBy(Diagnostic::isError));
    byError.get(false).forEach(warning -> monitor.warn(warning.toString()));
    if (!byError.get(true).isEmpty()) {
      throw new InputException(Joiner.on('\n').join(byError.get(true)));
    }
  }
}
