package org.eix.modelica.compiler.internal.value;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.common.Numbers;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.parse.Fault;

/** The arithmetic and logical operators on scalars and arrays (sections 3.4, 3.5 and 10.6). */
public final class Arithmetic {
  private Arithmetic() {}

  public static Value unary(String operator, Value operand) {
    return operand.map(
        element -> {
          Scalar a = element.scalar();
          if ("not".equals(operator)) {
            return Scalar.from(Terms.not(a.as(Type.BOOLEAN).term()), Type.BOOLEAN, a);
          }
          return Scalar.from(
              Terms.times(operator.endsWith("-") ? -1 : 1, a.as(Type.REAL).term()), a.type(), a);
        });
  }

  /** Takes any binary operator but a relation. */
  public static Value binary(String operator, Value left, Value right) {
    if (left instanceof Composite || right instanceof Composite) {
      throw new Misuse(
          Fault.TYPE,
          operator + " does not apply to " + left.describe() + " and " + right.describe());
    }
    boolean scales = left instanceof Scalar || right instanceof Scalar;
    return switch (operator) {
      case "*" -> scales ? broadcast(operator, left, right) : product(left.array(), right.array());
      case "/" -> broadcast(operator, left, right.scalar());
      case "^" ->
          left instanceof Array matrix
              ? power(matrix, right.scalar().whole())
              : scalar(operator, left.scalar(), right.scalar());
      case ".+", ".-", ".*", "./", ".^" -> broadcast(operator.substring(1), left, right);
      default -> Value.zip(left, right, (a, b) -> scalar(operator, a, b));
    };
  }

  /** The sum of no numbers is the Integer 0. */
  public static Scalar sum(List<Scalar> terms) {
    Type type = terms.stream().map(Scalar::type).reduce(Type.INTEGER, Type::common);
    return Scalar.from(
        Terms.sum(terms.stream().map(Scalar::term).toList()), type, terms.toArray(Scalar[]::new));
  }

  /** Refuses a result that is known to be no number, although its operands are. */
  public static Scalar defined(String operation, Scalar result, Scalar... operands) {
    if (result.term() instanceof Term.Constant constant
        && !Double.isFinite(constant.value())
        && Stream.of(operands)
            .allMatch(
                operand -> operand.term().isConstant() && Double.isFinite(operand.number()))) {
      throw new Misuse(
          Fault.VALUE,
          operation
              + " is not defined for "
              + Stream.of(operands)
                  .map(operand -> Numbers.brief(operand.number()))
                  .collect(Collectors.joining(" and ")));
    }
    return result;
  }

  /** Whether one value is below another, or equal to it. Any other relation is made of these. */
  public static Scalar compare(Operator relation, Scalar left, Scalar right) {
    if (left.type().common(right.type()).equals(Type.STRING)) {
      return Scalar.from(
          relation.of(Texts.order(left.term(), right.term()), Terms.ZERO),
          Type.BOOLEAN,
          left,
          right);
    }
    return Scalar.from(relation.of(left.term(), right.term()), Type.BOOLEAN, left, right);
  }

  private static Value broadcast(String operator, Value left, Value right) {
    if (left instanceof Scalar a) {
      return right.map(b -> scalar(operator, a, b.scalar()));
    }
    return right instanceof Scalar b
        ? left.map(a -> scalar(operator, a.scalar(), b))
        : Value.zip(left, right, (a, b) -> scalar(operator, a, b));
  }

  private static Scalar scalar(String operator, Scalar a, Scalar b) {
    Type type = a.type().common(b.type());
    if ("+".equals(operator) && type.equals(Type.STRING)) {
      return Scalar.from(Texts.joined(a.term(), b.term()), type, a, b);
    }
    boolean logical = "and".equals(operator) || "or".equals(operator);
    if (logical ? !type.equals(Type.BOOLEAN) : !type.isNumeric()) {
      throw new Misuse(Fault.TYPE, operator + " does not apply to " + type);
    }
    Term result =
        switch (operator) {
          case "+" -> Terms.plus(a.term(), b.term());
          case "-" -> Terms.minus(a.term(), b.term());
          case "*" -> Terms.times(a.term(), b.term());
          case "/" -> Terms.over(a.term(), b.term());
          case "^" -> Operator.POW.of(a.term(), b.term());
          case "and" -> Terms.and(a.term(), b.term());
          default -> Terms.or(a.term(), b.term());
        };
    return defined(
        operator, Scalar.from(result, "/^".contains(operator) ? Type.REAL : type, a, b), a, b);
  }

  private static Value product(Array left, Array right) {
    List<Integer> rows = left.shape().subList(0, left.shape().size() - 1);
    List<Integer> columns = right.shape().subList(1, right.shape().size());
    if (rows.size() > 1 || columns.size() > 1 || Iterables.getLast(left.shape()) != right.size()) {
      throw new Misuse(
          Fault.SIZE, left.describe() + " cannot be multiplied by " + right.describe());
    }
    return Array.fill(
        Stream.concat(rows.stream(), columns.stream()).toList(),
        index -> {
          Array row = Array.at(left, index.subList(0, rows.size())).array();
          return sum(
              IntStream.range(0, right.size())
                  .mapToObj(
                      k ->
                          scalar(
                              "*",
                              row.items().get(k).scalar(),
                              Array.at(
                                      right.items().get(k),
                                      index.subList(rows.size(), index.size()))
                                  .scalar()))
                  .toList());
        });
  }

  private static Value power(Array matrix, int exponent) {
    if (exponent < 0 || !matrix.shape().equals(List.of(matrix.size(), matrix.size()))) {
      throw new Misuse(
          Fault.SIZE,
          "only a square matrix can be raised to a power, and not to a negative one; use .^ for the"
              + " elements");
    }
    Value result = ArrayFunctions.identity(matrix.size());
    for (int i = 0; i < exponent; i++) {
      result = product(result.array(), matrix);
    }
    return result;
  }
}
