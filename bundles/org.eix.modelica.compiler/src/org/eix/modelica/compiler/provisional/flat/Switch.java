package org.eix.modelica.compiler.provisional.flat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.eix.modelica.compiler.provisional.term.Operation;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;

/**
 * A relation or a rounding that keeps its value between events, and causes one when that is due to
 * change.
 *
 * @param held what the equations use
 * @param live what it becomes at an event: a LESS, a FLOOR or a constant
 * @param guard whether the branch in which it stands is taken; if not, it causes no event
 */
public record Switch(Variable held, Term live, Term guard, Origin origin) {
  /** The same switch with a function applied to its terms. */
  public Switch map(UnaryOperator<Term> function) {
    return new Switch(held, function.apply(live), function.apply(guard), origin);
  }

  public boolean isRounding() {
    return live instanceof Operation operation && operation.operator() == Operator.FLOOR;
  }

  /** What must stay between two bounds for the held value to be right. */
  public Term gauge() {
    List<Term> sides = live.operands();
    return sides.isEmpty()
        ? live
        : isRounding() ? sides.get(0) : Terms.minus(sides.get(1), sides.get(0));
  }

  /** The size of the numbers that it compares or rounds. */
  public Term size() {
    return Terms.sum(live.operands().stream().map(Operator.ABS::of).toList());
  }

  /** The gauge's lower bound while a value is held. Only a rounding may reach it. */
  public double low(double value) {
    return isRounding() ? value : value == 0 ? Double.NEGATIVE_INFINITY : 0;
  }

  /** The upper bound. Only a relation may reach it. */
  public double high(double value) {
    return isRounding() ? value + 1 : value == 0 ? 0 : Double.POSITIVE_INFINITY;
  }
}
