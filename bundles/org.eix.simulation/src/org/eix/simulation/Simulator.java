package org.eix.simulation;

import java.util.List;
import org.eix.common.internal.DeepStack;
import org.eix.modelica.internal.lookup.Program;
import org.eix.modelica.internal.parse.ModelicaParser;
import org.eix.simulation.internal.engine.EmbeddedEngine;
import org.eix.simulation.internal.engine.OpenModelica;

/** Runs simulations. */
public final class Simulator {
  private Simulator() {}

  /**
   * Hands the recorder a row for each point of the output grid. At an event, it has the later
   * values.
   *
   * @throws InputException with file, line and column if the model is at fault; if it fails while
   *     it runs, also with the time and the component
   */
  public static void simulate(SimulationRequest request, Recorder recorder, Monitor monitor) {
    DeepStack.call(
        () -> {
          var program =
              new Program(new ModelicaParser(), List.of(request.source()), request.libraries());
          if (request.engine() == Engine.EMBEDDED) {
            EmbeddedEngine.simulate(program, request, recorder, monitor);
          } else {
            OpenModelica.find(System.getenv()).simulate(program, request, recorder, monitor);
          }
          return request;
        });
  }
}
