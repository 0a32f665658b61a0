package org.eix.modelica.compiler.internal.instance;

import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.Diagnostic;
import org.eix.modelica.compiler.provisional.flat.Action;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;

/**
 * Evaluates both branches of a condition that varies. One may be undefined for the model's
 * parameters, as by a division by zero. That is no fault unless the simulation takes that branch.
 */
public record Fork(Evaluator evaluator, Term condition, EObject where) {
  private static final Set<String> UNDEFINED = Set.of(Fault.VALUE.code(), Fault.UNBOUND.code());

  /**
   * Merges the results of both branches.
   *
   * @param alone gives the result from that of the only branch that is defined
   */
  public <T> T run(
      Function<Evaluator, T> then,
      Function<Evaluator, T> otherwise,
      BinaryOperator<T> merge,
      UnaryOperator<T> alone) {
    Evaluator other = evaluator.where(Terms.not(condition));
    Optional<T> first = attempt(then, evaluator.where(condition));
    if (first.isEmpty()) {
      return alone.apply(otherwise.apply(other));
    }
    return attempt(otherwise, other)
        .map(second -> merge.apply(first.get(), second))
        .orElseGet(() -> alone.apply(first.get()));
  }

  private <T> Optional<T> attempt(Function<Evaluator, T> branch, Evaluator here) {
    try {
      return Optional.of(branch.apply(here));
    } catch (ModelicaException e) {
      Diagnostic fault = e.diagnostic();
      // The sizes in a function, too, are those of one call, which may never take this branch.
      boolean ofThisCall = evaluator.isInFunction() && Fault.SIZE.code().equals(fault.code());
      if (!UNDEFINED.contains(fault.code()) && !ofThisCall) {
        throw e;
      }
      here.effects()
          .add(
              new Action.Complaint(
                  here.reached(), Term.Text.of(fault.message()), true, here.origin(where)));
      return Optional.empty();
    }
  }
}
