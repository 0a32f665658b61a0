package org.eix.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.eix.modelica.LibraryPath;

/**
 * What to simulate, and how. A number that is not given comes from the model's experiment
 * annotation.
 *
 * @param source a Modelica file or a package's folder
 * @param variables what to record beside the model's outputs; in a name, * stands for any text
 */
public record SimulationRequest(
    Path source,
    String model,
    LibraryPath libraries,
    Engine engine,
    OptionalDouble stop,
    OptionalDouble interval,
    OptionalDouble tolerance,
    List<String> variables) {
  public SimulationRequest {
    variables = List.copyOf(variables);
  }

  /** The model's own experiment, on the embedded engine. */
  public static SimulationRequest of(Path source, String model, LibraryPath libraries) {
    return new SimulationRequest(
        source,
        model,
        libraries,
        Engine.EMBEDDED,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        List.of());
  }

  public SimulationRequest on(Engine other) {
    return new SimulationRequest(
        source, model, libraries, other, stop, interval, tolerance, variables);
  }

  public SimulationRequest until(double time) {
    return new SimulationRequest(
        source, model, libraries, engine, OptionalDouble.of(time), interval, tolerance, variables);
  }

  public SimulationRequest every(double time) {
    return new SimulationRequest(
        source, model, libraries, engine, stop, OptionalDouble.of(time), tolerance, variables);
  }

  public SimulationRequest recording(List<String> names) {
    return new SimulationRequest(
        source, model, libraries, engine, stop, interval, tolerance, names);
  }
}
