package org.eix.simulation.internal.engine;

import com.google.common.collect.Lists;
import java.util.Optional;
import org.eix.common.InputException;
import org.eix.common.Numbers;
import org.eix.modelica.internal.instance.Effects;
import org.eix.modelica.internal.instance.Instance;
import org.eix.modelica.internal.lookup.Bodies;
import org.eix.modelica.internal.lookup.Program;
import org.eix.modelica.internal.syntax.Modification;
import org.eix.modelica.internal.value.Misuse;
import org.eix.modelica.internal.value.Type;
import org.eix.simulation.SimulationRequest;

/** The span and the accuracy of one simulation. */
public record Experiment(double start, double stop, double interval, double tolerance) {
  private static final int INTERVALS = 500;
  private static final double MAX_INTERVALS = 1e8;

  /** The request goes before the annotation of the model, or of its nearest base that has one. */
  static Experiment of(Program program, SimulationRequest request) {
    Instance model = Instance.model(program.model(request.model()), new Effects(program));
    double start = annotated(model, "StartTime").orElse(0.0);
    double stop = request.stop().orElseGet(() -> annotated(model, "StopTime").orElse(start + 1));
    double interval =
        request
            .interval()
            .orElseGet(() -> annotated(model, "Interval").orElse((stop - start) / INTERVALS));
    double tolerance =
        request.tolerance().orElseGet(() -> annotated(model, "Tolerance").orElse(1e-6));
    if (!(stop > start)) {
      throw new InputException(
          "error: the simulation starts at "
              + Numbers.brief(start)
              + " s, and must stop after that");
    }
    if (!(interval > 0 && (stop - start) / interval <= MAX_INTERVALS)) {
      throw new InputException(
          "error: the interval must be above zero, and give at most "
              + Numbers.brief(MAX_INTERVALS)
              + " rows");
    }
    if (!(tolerance >= 1e-12 && tolerance <= 0.1)) {
      throw new InputException("error: the tolerance must be between 1e-12 and 0.1");
    }
    return new Experiment(start, stop, interval, tolerance);
  }

  /** The last may be shorter than the others. */
  public int intervals() {
    return (int) Math.max(1, Math.ceil((stop - start) / interval - 1e-9));
  }

  public double time(int row) {
    return row == intervals() ? stop : start + row * interval;
  }

  private static Optional<Double> annotated(Instance model, String name) {
    return Lists.reverse(model.scope().withBases()).stream()
        .flatMap(
            level ->
                Bodies.annotation(level.definition().getBody().getAnnotation(), "experiment", name)
                    .map(Modification::getValue)
                    .map(
                        value ->
                            Misuse.located(
                                value,
                                () ->
                                    model
                                        .evaluator(level)
                                        .evaluate(value)
                                        .scalar()
                                        .as(Type.REAL)
                                        .number()))
                    .stream())
        .findFirst();
  }
}
