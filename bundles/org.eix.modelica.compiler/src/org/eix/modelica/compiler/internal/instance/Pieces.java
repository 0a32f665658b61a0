package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.eix.modelica.compiler.internal.value.Indexing;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.syntax.ArrayConstructor;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.CallArgument;
import org.eix.modelica.provisional.syntax.Conditional;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.ForIndex;

/**
 * Evaluates one element of an array's expression without the others. That lets the elements of a
 * parameter depend on one another, as in {@code x = {if i == 1 then 0 else x[i - 1] + d for i in
 * 1:n}}.
 */
final class Pieces {
  private Pieces() {}

  /** Takes indices that count from 0. What cannot be taken apart is evaluated whole. */
  static Value at(Evaluator evaluator, Expression expression, List<Integer> index) {
    if (index.isEmpty()) {
      return evaluator.evaluate(expression);
    }
    if (expression instanceof ArrayConstructor array) {
      return array.getIterators().isEmpty()
          ? at(evaluator, item(array.getElements(), index), rest(index))
          : pass(evaluator, array.getElements().get(0), array.getIterators(), index);
    }
    if (expression instanceof Conditional choice) {
      return at(evaluator, chosen(evaluator, choice), index);
    }
    if (expression instanceof Call call
        && Bodies.parts(call.getFunction()).equals(List.of("cat"))
        && evaluator.evaluate(call.getArguments().get(0).getValue()).scalar().whole() == 1) {
      return concatenated(evaluator, call.getArguments(), index);
    }
    return Indexing.apply(
        evaluator.evaluate(expression),
        index.stream().<Value>map(offset -> Scalar.integer(offset + 1)).toList());
  }

  private static Value pass(
      Evaluator evaluator, Expression element, List<ForIndex> loop, List<Integer> index) {
    if (loop.isEmpty()) {
      return at(evaluator, element, index);
    }
    if (index.isEmpty()) {
      return new Constructions(evaluator).comprehension(element, loop);
    }
    Evaluator pass = item(evaluator.passes(List.of(Iterables.getLast(loop))), index);
    return pass(pass, element, loop.subList(0, loop.size() - 1), rest(index));
  }

  private static Expression chosen(Evaluator evaluator, Conditional choice) {
    int branch =
        Iterables.indexOf(choice.getConditions(), test -> evaluator.condition(test).number() != 0);
    return branch < 0 ? choice.getOtherwise() : choice.getValues().get(branch);
  }

  private static Value concatenated(
      Evaluator evaluator, List<CallArgument> arguments, List<Integer> index) {
    var within = new ArrayList<>(index);
    for (CallArgument argument : arguments.subList(1, arguments.size() - 1)) {
      int length = length(evaluator, argument.getValue());
      if (within.get(0) < length) {
        return at(evaluator, argument.getValue(), within);
      }
      within.set(0, within.get(0) - length);
    }
    return at(evaluator, Iterables.getLast(arguments).getValue(), within);
  }

  private static int length(Evaluator evaluator, Expression expression) {
    if (!(expression instanceof ArrayConstructor array)) {
      return evaluator.evaluate(expression).array().size();
    }
    return array.getIterators().isEmpty()
        ? array.getElements().size()
        : evaluator.passes(List.of(Iterables.getLast(array.getIterators()))).size();
  }

  private static <T> T item(List<T> items, List<Integer> index) {
    Indexing.requireWithin(index.get(0), items.size());
    return items.get(index.get(0));
  }

  private static List<Integer> rest(List<Integer> index) {
    return index.subList(1, index.size());
  }
}
