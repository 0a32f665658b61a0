package org.eix.modelica.internal.typing;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Binary;
import org.eix.modelica.provisional.syntax.Unary;
import org.eix.modelica.provisional.syntax.Variability;

/** The types that the operators take and give (sections 3.5 and 10.6). */
final class Operators {
  private Operators() {}

  static Typed unary(Unary unary, Typed operand) {
    if (isOpen(operand)) {
      return Typed.UNKNOWN.with(operand.variability());
    }
    boolean applies =
        "not".equals(unary.getOperator())
            ? operand.base() == BaseType.Simple.BOOLEAN
            : operand.base().isNumeric();
    if (!applies) {
      throw Rule.OPERAND_TYPE.broken(unary, unary.getOperator() + " does not apply to " + operand);
    }
    return operand;
  }

  static Typed binary(
      Binary binary, Typed left, Typed right, Place place, Diagnostics diagnostics) {
    Variability variability = Typed.variabilityOf(List.of(left, right));
    String operator = binary.getOperator();
    boolean relation = "<>=".indexOf(operator.charAt(0)) >= 0;
    if (isOpen(left) || isOpen(right)) {
      return Typed.UNKNOWN.with(relation ? place.withEvents(variability) : variability);
    }
    if (relation) {
      checkRelation(binary, left, right, place, diagnostics);
      return Typed.scalar(BaseType.Simple.BOOLEAN, place.withEvents(variability));
    }
    return new Typed(base(binary, left, right), shape(binary, left, right), variability);
  }

  private static boolean isOpen(Typed operand) {
    return !operand.isKnown() || operand.base().isOverloaded();
  }

  private static void checkRelation(
      Binary relation, Typed left, Typed right, Place place, Diagnostics diagnostics) {
    Typed common = left.sharedWith(right, relation);
    String operator = relation.getOperator();
    if (common.rank() > 0 || common.base() instanceof BaseType.Structured) {
      throw Rule.OPERAND_TYPE.broken(relation, operator + " does not apply to " + common);
    }
    if (common.base() == BaseType.Simple.REAL
        && ("==".equals(operator) || "<>".equals(operator))
        && !place.isInFunction()) {
      diagnostics.report(
          common.variesMoreThan(Variability.PARAMETER)
              ? Rule.REAL_EQUALITY
              : Rule.REAL_PARAMETER_EQUALITY,
          relation,
          "Real values can be compared with " + operator + " only in a function");
    }
  }

  private static BaseType base(Binary binary, Typed left, Typed right) {
    String operator = binary.getOperator().replace(".", "");
    boolean logical = "and".equals(operator) || "or".equals(operator);
    BaseType own = logical ? BaseType.Simple.BOOLEAN : BaseType.Simple.STRING;
    if ((logical || "+".equals(operator)) && left.base() == own && right.base() == own) {
      return own;
    }
    if (logical || !left.base().isNumeric() || !right.base().isNumeric()) {
      throw Rule.OPERAND_TYPE.broken(binary, refusal(binary, left, right));
    }
    return "/".equals(operator)
            || "^".equals(binary.getOperator()) && left.rank() == 0
            || ".^".equals(binary.getOperator())
        ? BaseType.Simple.REAL
        : left.commonBase(right, binary);
  }

  private static List<Dimension> shape(Binary binary, Typed left, Typed right) {
    Optional<List<Dimension>> shape =
        switch (binary.getOperator()) {
          case "+", "-", "and", "or" -> same(left, right);
          case "*" -> scaled(left, right).or(() -> product(left, right));
          case "/" -> Optional.of(left.shape()).filter(any -> right.rank() == 0);
          case "^" ->
              Optional.of(left.shape())
                  .filter(any -> right.rank() == 0 && (left.rank() == 0 || isSquare(left)));
          default -> scaled(left, right).or(() -> same(left, right));
        };
    return shape.orElseThrow(() -> Rule.OPERAND_SIZE.broken(binary, refusal(binary, left, right)));
  }

  private static boolean isSquare(Typed matrix) {
    return matrix.rank() == 2 && matrix.shape().get(0).fits(matrix.shape().get(1));
  }

  private static Optional<List<Dimension>> same(Typed left, Typed right) {
    return Dimension.fit(left.shape(), right.shape())
        ? Optional.of(Dimension.shared(left.shape(), right.shape()))
        : Optional.empty();
  }

  private static Optional<List<Dimension>> scaled(Typed left, Typed right) {
    return left.rank() == 0 || right.rank() == 0
        ? Optional.of(Dimension.nested(left.shape(), right.shape()))
        : Optional.empty();
  }

  private static Optional<List<Dimension>> product(Typed left, Typed right) {
    return left.rank() <= 2
            && right.rank() <= 2
            && Iterables.getLast(left.shape()).fits(right.shape().get(0))
        ? Optional.of(
            Dimension.nested(left.shape().subList(0, left.rank() - 1), right.element().shape()))
        : Optional.empty();
  }

  private static String refusal(Binary binary, Typed left, Typed right) {
    return binary.getOperator() + " does not apply to " + left + " and " + right;
  }
}
