package org.eix.modelica.compiler.provisional.term;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Builds terms, folding constants and leaving out what has no effect. */
public final class Terms {
  public static final Term ZERO = new Term.Constant(0);
  public static final Term ONE = new Term.Constant(1);
  public static final Term UNDEFINED = new Term.Constant(Double.NaN);

  private Terms() {}

  public static Term of(double value) {
    return new Term.Constant(value + 0.0);
  }

  public static Term sum(List<Term> terms) {
    return apply(Operator.ADD, Operator.ADD.computation(), terms);
  }

  public static Term plus(Term left, Term right) {
    return Operator.ADD.of(left, right);
  }

  public static Term minus(Term left, Term right) {
    return plus(left, negated(right));
  }

  public static Term negated(Term term) {
    return times(-1, term);
  }

  public static Term times(double factor, Term term) {
    return times(of(factor), term);
  }

  public static Term times(Term left, Term right) {
    return Operator.MULTIPLY.of(left, right);
  }

  public static Term over(Term dividend, Term divisor) {
    return Operator.DIVIDE.of(dividend, divisor);
  }

  public static Term choose(Term condition, Term whenTrue, Term whenFalse) {
    return Operator.CHOOSE.of(condition, whenTrue, whenFalse);
  }

  public static Term not(Term truth) {
    return choose(truth, ZERO, ONE);
  }

  public static Term and(Term left, Term right) {
    return right.isConstant() ? choose(right, left, ZERO) : choose(left, right, ZERO);
  }

  public static Term or(Term left, Term right) {
    return right.isConstant() ? choose(right, ONE, left) : choose(left, ONE, right);
  }

  /** A function whose inside the terms do not show. */
  public static Term call(Computation computation, List<Term> arguments) {
    return apply(Operator.CALL, computation, arguments);
  }

  /** No number, for a reason. It is no constant, so that the reason is kept. */
  public static Term undefined(String reason) {
    return call(new Undefined(reason), List.of(Symbol.Signal.EVENT_TIME));
  }

  private record Undefined(String reason) implements Computation {
    @Override
    public double apply(double... arguments) {
      return Double.NaN;
    }

    @Override
    public Optional<String> fault(double... arguments) {
      return Optional.of(reason);
    }
  }

  /** The choice at an index that counts from 0. It is undefined for any other index. */
  public static Term select(Term index, List<Term> choices) {
    if (choices.stream().allMatch(Term.Constant.class::isInstance)) {
      return call(
          new Lookup(
              ImmutableDoubleArray.copyOf(
                  choices.stream().mapToDouble(choice -> ((Term.Constant) choice).value()))),
          List.of(index));
    }
    Term chosen = call(new Lookup(ImmutableDoubleArray.of()), List.of(index));
    for (int i = 0; i < choices.size(); i++) {
      chosen = choose(Operator.EQUAL.of(index, of(i)), choices.get(i), chosen);
    }
    return chosen;
  }

  private record Lookup(ImmutableDoubleArray values) implements Computation {
    @Override
    public double apply(double... index) {
      return index[0] >= 0 && index[0] < values.length() ? values.get((int) index[0]) : Double.NaN;
    }

    @Override
    public Optional<String> fault(double... index) {
      return Optional.of("a subscript is out of range");
    }
  }

  /** Visits each term under some roots once, after its operands. */
  public static void walk(Collection<? extends Term> roots, Consumer<Term> visitor) {
    var seen = new HashSet<Term>();
    roots.forEach(root -> walk(root, seen, visitor));
  }

  private static void walk(Term term, Set<Term> seen, Consumer<Term> visitor) {
    if (seen.add(term)) {
      for (Term operand : term.operands()) {
        walk(operand, seen, visitor);
      }
      visitor.accept(term);
    }
  }

  /** The symbols in some terms, each once. */
  public static List<Symbol> symbols(Term... terms) {
    var symbols = new ArrayList<Symbol>();
    walk(
        List.of(terms),
        term -> {
          if (term instanceof Symbol symbol) {
            symbols.add(symbol);
          }
        });
    return symbols;
  }

  /** Those with which a term changes by degrees, as they stand outside conditions and roundings. */
  public static Set<Symbol> smoothSymbols(Term term) {
    var symbols = new LinkedHashSet<Symbol>();
    collectSmooth(term, new HashSet<>(), symbols);
    return symbols;
  }

  private static void collectSmooth(Term term, Set<Term> seen, Set<Symbol> found) {
    if (term instanceof Symbol symbol) {
      found.add(symbol);
    } else if (term instanceof Operation operation && seen.add(term)) {
      int skipped =
          switch (operation.operator()) {
            case CHOOSE, FLOOR, SIGNUM -> 1;
            case LESS, EQUAL -> 2;
            default -> 0;
          };
      term.operands().stream()
          .skip(skipped)
          .forEach(operand -> collectSmooth(operand, seen, found));
    }
  }

  static Term apply(Operator operator, Computation computation, List<Term> operands) {
    double[] numbers = new double[operands.size()];
    int known = 0;
    while (known < numbers.length && operands.get(known) instanceof Term.Constant constant) {
      numbers[known++] = constant.value();
    }
    if (known == numbers.length) {
      return of(computation.apply(numbers));
    }
    return switch (operator) {
      case ADD -> simplifySum(operands);
      case MULTIPLY ->
          operands.get(1).isConstant()
              ? product(operands.get(1), operands.get(0))
              : product(operands.get(0), operands.get(1));
      case CHOOSE -> simplifyChoice(operands);
      case DIVIDE, POW ->
          operands.get(1).is(1) ? operands.get(0) : new Operation(operator, computation, operands);
      default -> new Operation(operator, computation, operands);
    };
  }

  private static Term simplifySum(List<Term> operands) {
    var kept = new ArrayList<>(operands);
    kept.removeIf(term -> term.is(0));
    return kept.size() == 1
        ? kept.get(0)
        : new Operation(Operator.ADD, Operator.ADD.computation(), kept);
  }

  /** A constant factor comes first. */
  private static Term product(Term left, Term right) {
    if (left.is(0) || left.is(1)) {
      return left.is(0) ? ZERO : right;
    }
    if (left.is(-1)
        && right instanceof Operation inner
        && inner.operator() == Operator.MULTIPLY
        && inner.operand(0) instanceof Term.Constant factor) {
      return times(-factor.value(), inner.operand(1));
    }
    return new Operation(Operator.MULTIPLY, Operator.MULTIPLY.computation(), List.of(left, right));
  }

  private static Term simplifyChoice(List<Term> operands) {
    Term condition = operands.get(0);
    if (condition.equals(UNDEFINED)) {
      return UNDEFINED;
    }
    if (condition.isConstant() || operands.get(1).equals(operands.get(2))) {
      return operands.get(condition.is(0) ? 2 : 1);
    }
    return operands.get(1).is(1) && operands.get(2).is(0)
        ? condition
        : new Operation(Operator.CHOOSE, Operator.CHOOSE.computation(), operands);
  }
}
