package org.eix.simulation;

import com.google.common.base.Splitter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eix.common.InputException;
import org.eix.common.provisional.DeepStack;
import org.eix.modelica.Diagnostic;
import org.eix.modelica.compiler.provisional.SourceModel;
import org.eix.modelica.compiler.provisional.SourceWitness;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.simulation.internal.omc.Handover;
import org.eix.simulation.internal.omc.Installation;

/** Runs simulations. */
public final class Simulator {
  private final SimulationRequest request;
  private final Recorder recorder;
  private final Monitor monitor;
  private final Map<String, String> environment;

  /** Passes all on, but each warning only once, as a model may be read for both engines. */
  private final class Attempts implements Monitor, Recorder {
    private final Set<String> told = new HashSet<>();
    private boolean hasStarted;

    @Override
    public void start(List<String> names) {
      hasStarted = true;
      recorder.start(names);
    }

    @Override
    public void row(double time, double[] values) {
      recorder.row(time, values);
    }

    @Override
    public void progress(double share) {
      monitor.progress(share);
    }

    @Override
    public void warn(String message) {
      if (told.add(message)) {
        monitor.warn(message);
      }
    }

    @Override
    public void ranInOpenModelica(String version) {
      monitor.ranInOpenModelica(version);
    }

    @Override
    public boolean isCancelled() {
      return monitor.isCancelled();
    }
  }

  /** Takes the variables by which OpenModelica is found. */
  Simulator(
      SimulationRequest request,
      Recorder recorder,
      Monitor monitor,
      Map<String, String> environment) {
    this.request = request;
    this.recorder = recorder;
    this.monitor = monitor;
    this.environment = environment;
  }

  /**
   * Hands the recorder a row for each point of the output grid. At an event, it has the later
   * values.
   *
   * @throws InputException with file, line and column if the model is at fault; if it fails while
   *     it runs, also with the time and the component
   */
  public static void simulate(SimulationRequest request, Recorder recorder, Monitor monitor) {
    new Simulator(request, recorder, monitor, System.getenv()).run();
  }

  void run() {
    DeepStack.call(
        () -> {
          switch (request.engine()) {
            case EMBEDDED -> EmbeddedEngine.simulate(read(), request, recorder, monitor);
            case OPENMODELICA ->
                new OpenModelica(request, recorder, monitor)
                    .simulate(readFor(Installation.require(environment)));
            case AUTO -> simulateOnEither();
          }
          return request;
        });
  }

  private void simulateOnEither() {
    var both = new Attempts();
    SourceModel model = read();
    try {
      EmbeddedEngine.simulate(model, request, both, both);
    } catch (InputException refusal) {

      List<Diagnostic> errors =
          refusal instanceof ModelicaException late && Handover.isOurLimit(late.diagnostic())
              ? List.of(late.diagnostic())
              : model.diagnostics().stream().filter(Diagnostic::isError).toList();
      if (errors.isEmpty() || both.hasStarted) {
        throw refusal;
      }
      // With OpenModelica's libraries, an unknown class may be known.
      Handover handover =
          readFor(Installation.find(environment).orElseThrow(() -> withoutOmc(refusal, errors)));
      handover.requireFitToPassOn();
      both.warn(reason(errors));
      new OpenModelica(request, both, both).simulate(handover);
    }
  }

  private static InputException withoutOmc(InputException refusal, List<Diagnostic> errors) {
    return errors.stream().anyMatch(error -> Fault.UNSUPPORTED.code().equals(error.code()))
        ? new InputException(refusal.getMessage() + "\nnote: " + Installation.ADVICE, refusal)
        : refusal;
  }

  private static String reason(List<Diagnostic> errors) {
    Diagnostic first =
        errors.stream().filter(Handover::isOurLimit).findFirst().orElse(errors.get(0));
    String why =
        Fault.UNSUPPORTED.code().equals(first.code())
            ? Splitter.on(';').splitToList(first.message()).get(0)
            : "this needs a library that is not built in or on MODELICAPATH";
    return "%s:%s:%s: note: %s, so OpenModelica simulates the model"
        .formatted(first.file(), first.line(), first.column(), why);
  }

  private SourceModel read() {
    return SourceModel.read(request.source(), request.model(), request.libraries(), witness());
  }

  private Handover readFor(Installation installation) {
    return Handover.read(
        installation, request.source(), request.model(), request.libraries(), witness());
  }

  private SourceWitness witness() {
    return monitor instanceof SourceWitness given ? given : SourceWitness.NONE;
  }
}
