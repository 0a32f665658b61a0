package org.eix.modelica.compiler.internal.instance;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.stream.Stream;
import org.eix.common.Numbers;
import org.eix.modelica.compiler.internal.value.ArrayFunctions;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.Literals;
import org.eix.modelica.provisional.syntax.ArrayConstructor;
import org.eix.modelica.provisional.syntax.BooleanLiteral;
import org.eix.modelica.provisional.syntax.End;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.ForIndex;
import org.eix.modelica.provisional.syntax.Matrix;
import org.eix.modelica.provisional.syntax.NumberLiteral;
import org.eix.modelica.provisional.syntax.Range;
import org.eix.modelica.provisional.syntax.StringLiteral;
import org.eix.modelica.provisional.syntax.Variability;

/** Evaluates literals, ranges, and the arrays that are written in braces or brackets. */
record Constructions(Evaluator evaluator) {
  Value value(Expression expression) {
    if (expression instanceof ArrayConstructor array) {
      return array.getIterators().isEmpty()
          ? ArrayFunctions.construct(all(array.getElements()))
          : comprehension(array.getElements().get(0), array.getIterators());
    }
    if (expression instanceof Matrix matrix) {
      return ArrayFunctions.concatenate(
          1,
          matrix.getRows().stream()
              .map(
                  row ->
                      ArrayFunctions.concatenate(
                          2,
                          all(row.getElements()).stream()
                              .map(element -> ArrayFunctions.promote(element, 2))
                              .toList()))
              .toList());
    }
    if (expression instanceof Range range) {
      return range(range);
    }
    return literal(expression);
  }

  /** The array of an expression's values over some indices, of which the last is the outermost. */
  Value comprehension(Expression element, List<ForIndex> loop) {
    if (loop.isEmpty()) {
      return evaluator.evaluate(element);
    }
    return ArrayFunctions.construct(
        evaluator.passes(List.of(Iterables.getLast(loop))).stream()
            .map(
                pass ->
                    new Constructions(pass)
                        .comprehension(element, loop.subList(0, loop.size() - 1)))
            .toList());
  }

  private Value range(Range range) {
    Scalar start = evaluator.evaluate(range.getStart()).scalar();
    List<Value> rest = all(range.getRest());
    Scalar step = rest.size() == 1 ? Scalar.integer(1) : rest.get(0).scalar();
    Scalar stop = Iterables.getLast(rest).scalar();
    boolean mayVary =
        evaluator.store().isPresent()
            || Stream.of(start, step, stop)
                .noneMatch(end -> end.variesMoreThan(Variability.PARAMETER));
    if (mayVary && !Stream.of(start, step, stop).allMatch(end -> end.term().isConstant())) {
      throw evaluator.cannotUnroll("ranges that depend on a variable");
    }
    return ArrayFunctions.range(start, step, stop);
  }

  private Value literal(Expression expression) {
    if (expression instanceof NumberLiteral number) {
      double value =
          Numbers.parse(number.getText())
              .orElseThrow(() -> new Misuse(Fault.VALUE, "this number is too large"));
      return Scalar.constant(
          value,
          CharMatcher.anyOf(".eE").matchesAnyOf(number.getText()) ? Type.REAL : Type.INTEGER);
    }
    if (expression instanceof BooleanLiteral truth) {
      return Scalar.constant(truth.isValue() ? 1 : 0, Type.BOOLEAN);
    }
    if (expression instanceof StringLiteral text) {
      return Scalar.text(Literals.unquote(text.getText()));
    }
    if (expression instanceof End) {
      return evaluator
          .index(Evaluator.END)
          .orElseThrow(() -> new Misuse(Fault.SIZE, "'end' has no meaning here"));
    }
    throw new Misuse(Fault.TYPE, "this is not a value");
  }

  private List<Value> all(List<Expression> expressions) {
    return expressions.stream().map(evaluator::evaluate).toList();
  }
}
