package org.eix.simulation.internal.solver;

import java.util.Optional;
import org.eix.common.Numbers;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.parse.Places;
import org.eix.simulation.internal.code.Memory;
import org.eix.simulation.internal.reduce.Dae;

/** Words what went wrong in a simulation, with the time, the place and the component. */
final class Failures {
  private final Dae dae;
  private final Memory memory;

  Failures(Dae dae, Memory memory) {
    this.dae = dae;
    this.memory = memory;
  }

  ModelicaException at(Origin origin, String text) {
    return new ModelicaException(origin.node(), Fault.SIMULATION, now(origin) + text);
  }

  String warning(Origin origin, String text) {
    return Places.warning(origin.node(), Fault.SIMULATION, now(origin) + text).toString();
  }

  /** Blames the equation that first gives no number, if there is one, and else the given row. */
  ModelicaException unsolved(Dae.Row row, String text) {
    return undefined().orElseGet(() -> at(row.origin(), text));
  }

  /** Throws if an equation gives no number for the values in the memory. */
  void requireDefined() {
    Optional<ModelicaException> failure = undefined();
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  ModelicaException endless(Symbol symbol) {
    Variable variable = symbol.subject().orElseThrow();
    return at(
        new Origin(variable.declaration(), ""),
        variable + " keeps changing, so the event does not end");
  }

  private Optional<ModelicaException> undefined() {
    return new UndefinedValues(dae, memory).cause().map(cause -> at(cause.origin(), cause.text()));
  }

  /** The text of a message, with the present values in it. */
  String text(Term message) {
    return ((Term.Text) memory.evaluate(dae.inline().apply(message))).value();
  }

  private String now(Origin origin) {
    return "at time "
        + Numbers.significant(memory.get(Symbol.Signal.TIME), 9)
        + " s"
        + origin.in()
        + ": ";
  }
}
