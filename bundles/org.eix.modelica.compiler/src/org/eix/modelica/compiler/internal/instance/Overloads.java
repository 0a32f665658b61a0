package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eix.modelica.compiler.internal.value.Arguments;
import org.eix.modelica.compiler.internal.value.Arithmetic;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;

/** Turns the operations on operator records at one place into calls (sections 14.3 to 14.6). */
public final class Overloads {
  private final Evaluator evaluator;
  private final EObject where;

  /** A function, and the operands for it, of which one may have been converted. */
  private record Match(ClassMember function, List<Value> operands) {}

  public Overloads(Evaluator evaluator, EObject where) {
    this.evaluator = evaluator;
    this.where = where;
  }

  /** Whether a value is an operator record, or an array of them. */
  public static boolean applyTo(Value value) {
    return OperatorRecord.of(value).isPresent();
  }

  /** Empty if the record has no constructor but the automatic one, which its own ones use too. */
  Optional<Value> construct(OperatorRecord record, Arguments given) {
    List<ClassMember> constructors = record.functions(OperatorRecord.CONSTRUCTOR);
    return constructors.isEmpty()
            || constructors.stream().anyMatch(own -> EcoreUtil.isAncestor(own.node(), where))
        ? Optional.empty()
        : Optional.of(only(record, OperatorRecord.CONSTRUCTOR, given));
  }

  /** String() of a record. */
  Value text(Arguments given) {
    return only(OperatorRecord.of(given.get(0)).orElseThrow(), OperatorRecord.STRING, given);
  }

  /** What adds nothing to a record. */
  public Value zero(Value like) {
    return only(OperatorRecord.of(like).orElseThrow(), OperatorRecord.ZERO, operands(List.of()));
  }

  /** Of one or more records. */
  public Value sum(List<Value> terms) {
    return terms.stream().reduce((a, b) -> binary("+", a, b)).orElseThrow();
  }

  public Value unary(String operator, Value operand) {
    String plain = elementwise(operator);
    if ("+".equals(plain)) {
      return operand;
    }
    List<Value> operands = List.of(operand);
    return unique(plain, exact(plain, operands))
        .orElseGet(
            () -> {
              if (operand instanceof Array array) {
                return each(array, item -> unary(plain, item));
              }
              throw undefined(plain, operands);
            });
  }

  Value binary(String operator, Value left, Value right) {
    List<Value> operands = List.of(left, right);
    if (operands.stream().noneMatch(Overloads::applyTo)) {
      return Arithmetic.binary(operator, left, right);
    }
    boolean arrays = left instanceof Array || right instanceof Array;
    String name = arrays ? operator : elementwise(operator);
    return unique(name, exact(name, operands))
        .or(() -> unique(name, converting(name, left, right)))
        .or(() -> arrays ? onArrays(name, left, right) : Optional.empty())
        .orElseThrow(() -> undefined(name, operands));
  }

  private static String elementwise(String operator) {
    return operator.startsWith(".") ? operator.substring(1) : operator;
  }

  private static List<Match> exact(String operator, List<Value> operands) {
    var seen = new HashSet<EObject>();
    return operands.stream()
        .flatMap(operand -> functions(operator, operand))
        .filter(function -> seen.add(function.node()))
        .filter(function -> OperatorRecord.matches(function, operands(operands)))
        .map(function -> new Match(function, operands))
        .toList();
  }

  private List<Match> converting(String operator, Value left, Value right) {
    return Stream.concat(
            functions(operator, left).flatMap(f -> converting(f, List.of(left, right), 1)),
            functions(operator, right).flatMap(f -> converting(f, List.of(left, right), 0)))
        .toList();
  }

  /** The ways in which a constructor makes one operand fit a function. */
  private Stream<Match> converting(ClassMember function, List<Value> operands, int position) {
    List<ComponentMember> inputs = Signature.of(function).inputs();
    Arguments operand = operands(List.of(operands.get(position)));
    return inputs.stream()
        .skip(position)
        .limit(1)
        .flatMap(input -> OperatorRecord.of(input.type().scope()).stream())
        .flatMap(record -> record.functions(OperatorRecord.CONSTRUCTOR).stream())
        .filter(constructor -> OperatorRecord.matches(constructor, operand))
        .map(
            constructor -> {
              List<Value> converted = new ArrayList<>(operands);
              converted.set(position, call(constructor, operand));
              return new Match(function, converted);
            })
        .filter(match -> OperatorRecord.matches(function, operands(match.operands())));
  }

  /** The rules of section 10.6, less the products that start with a vector. */
  private Optional<Value> onArrays(String operator, Value left, Value right) {
    boolean elementwise = operator.startsWith(".");
    if (!(left instanceof Array first)) {
      return elementwise || "*".equals(operator)
          ? Optional.of(each(right.array(), item -> binary(operator, left, item)))
          : Optional.empty();
    }
    if (!(right instanceof Array second)) {
      return elementwise || "*".equals(operator) || "/".equals(operator)
          ? Optional.of(each(first, item -> binary(operator, item, right)))
          : Optional.empty();
    }
    if ("*".equals(operator)) {
      return product(first, second);
    }
    return (elementwise || List.of("+", "-", "and", "or").contains(operator))
            && first.shape().equals(second.shape())
        ? Optional.of(
            Array.fill(
                first.shape(),
                index -> binary(operator, Array.at(first, index), Array.at(second, index))))
        : Optional.empty();
  }

  private Optional<Value> product(Array matrix, Array right) {
    if (matrix.shape().size() != 2
        || right.shape().size() > 2
        || matrix.shape().get(1) != right.size()) {
      return Optional.empty();
    }
    var shape = new ArrayList<>(right.shape());
    shape.set(0, matrix.size());
    return Optional.of(
        Array.fill(
            shape,
            index ->
                sum(
                    Streams.zip(
                            matrix.items().get(index.get(0)).elements(),
                            right.items().stream(),
                            (a, row) ->
                                binary("*", a, Array.at(row, index.subList(1, index.size()))))
                        .toList())));
  }

  private static Value each(Array array, UnaryOperator<Value> operation) {
    return array.with(array.items().stream().map(operation).toList());
  }

  private static Stream<ClassMember> functions(String operator, Value operand) {
    return OperatorRecord.of(operand).stream()
        .flatMap(record -> record.functions(operator).stream());
  }

  private Value only(OperatorRecord record, String operator, Arguments given) {
    List<ClassMember> fitting =
        record.functions(operator).stream()
            .filter(function -> OperatorRecord.matches(function, given))
            .toList();
    if (fitting.size() != 1) {
      throw new Misuse(
          OperatorRecord.rule(operator, given.all().size()),
          (fitting.isEmpty() ? "no" : "more than one")
              + " function of the operator '"
              + operator
              + "' of "
              + record.name()
              + " fits here");
    }
    return call(fitting.get(0), given);
  }

  private Optional<Value> unique(String operator, List<Match> matches) {
    if (matches.size() > 1) {
      throw new Misuse(
          OperatorRecord.rule(operator, matches.get(0).operands().size()),
          "more than one function of the operator '" + operator + "' fits here");
    }
    return matches.stream()
        .findFirst()
        .map(match -> call(match.function(), operands(match.operands())));
  }

  private Value call(ClassMember function, Arguments given) {
    return evaluator.effects().functions().call(function, given, evaluator, where).get(0);
  }

  private static Arguments operands(List<Value> operands) {
    return new Arguments("the operator", operands, Map.of());
  }

  private static Misuse undefined(String operator, List<Value> operands) {
    return new Misuse(
        OperatorRecord.rule(operator, operands.size()),
        "no operator '"
            + operator
            + "' is defined for "
            + operands.stream().map(Value::describe).collect(Collectors.joining(" and ")));
  }
}
