package org.eix.modelica.compiler.provisional.flat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.syntax.ClassDefinition;

/**
 * The result of flattening.
 *
 * @param variables those that the equations must determine, and the parameters that the initial
 *     equations must, in the order of their declarations
 * @param initialEquations also one for each fixed start value
 * @param instants the times of further events, which are worked out anew after each event
 */
public record FlatModel(
    ClassDefinition definition,
    List<Variable> variables,
    List<Equation> equations,
    List<Equation> initialEquations,
    List<Switch> switches,
    List<Action> actions,
    List<Term> instants,
    List<Delay> delays,
    List<Limits> limits,
    Parameters parameters) {

  /** All that is read outside its equations. */
  public Stream<Term> furtherTerms() {
    return Stream.of(
            initialEquations.stream().flatMap(Equation::sides),
            switches.stream().map(Switch::live),
            delays.stream().map(Delay::signal),
            actions.stream().flatMap(Action::terms))
        .flatMap(Function.identity());
  }
}
