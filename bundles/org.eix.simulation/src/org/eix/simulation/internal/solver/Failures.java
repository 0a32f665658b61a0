package org.eix.simulation.internal.solver;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eix.common.Numbers;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Substitution;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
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

  /** Finds the equation that has the shortest way to an undefined value. */
  Optional<ModelicaException> undefined() {
    var present = new Substitution(symbol -> Terms.of(memory.get(symbol)));
    Predicate<Term> isUndefined =
        term ->
            present.apply(dae.inline().apply(term)) instanceof Term.Constant value
                && !Double.isFinite(value.value());
    return dae.model().equations().stream()
        .filter(equation -> isUndefined.test(equation.residual()))
        .min(
            Comparator.comparingLong(
                equation ->
                    Terms.symbols(equation.residual()).stream().filter(isUndefined).count() * 2
                        - (hasOwnFault(equation, isUndefined) ? 3 : 0)))
        .map(
            equation ->
                at(
                    equation.origin(),
                    "this gives no number: look for a division by zero, a function outside its"
                        + " domain, a subscript out of range, or a broken assertion in a"
                        + " function"));
  }

  /** The text of a message, with the present values in it. */
  String text(Term message) {
    return ((Term.Text) memory.evaluate(dae.inline().apply(message))).value();
  }

  private static boolean hasOwnFault(Equation equation, Predicate<Term> isUndefined) {
    return Stream.of(equation.left(), equation.right())
        .anyMatch(
            side -> isUndefined.test(side) && Terms.symbols(side).stream().noneMatch(isUndefined));
  }

  private String now(Origin origin) {
    return "at time "
        + Numbers.significant(memory.get(Symbol.Signal.TIME), 9)
        + " s"
        + origin.in()
        + ": ";
  }
}
