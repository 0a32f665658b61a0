package org.eix.modelica.compiler.provisional.term;

import static org.eix.modelica.compiler.provisional.term.Terms.ONE;
import static org.eix.modelica.compiler.provisional.term.Terms.ZERO;
import static org.eix.modelica.compiler.provisional.term.Terms.choose;
import static org.eix.modelica.compiler.provisional.term.Terms.minus;
import static org.eix.modelica.compiler.provisional.term.Terms.negated;
import static org.eix.modelica.compiler.provisional.term.Terms.over;
import static org.eix.modelica.compiler.provisional.term.Terms.plus;
import static org.eix.modelica.compiler.provisional.term.Terms.times;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** Differentiates terms with respect to many symbols at once. */
public final class Gradients {
  private final Predicate<Symbol> varies;
  private final Map<Term, Map<Symbol, Term>> known = new HashMap<>();

  public Gradients(Predicate<Symbol> varies) {
    this.varies = varies;
  }

  /** The partial derivatives that are not zero throughout. */
  public Map<Symbol, Term> of(Term term) {
    if (!(term instanceof Operation operation)) {
      return term instanceof Symbol symbol && varies.test(symbol) ? Map.of(symbol, ONE) : Map.of();
    }
    Map<Symbol, Term> gradient = known.get(term);
    if (gradient == null) {
      gradient =
          operation.operator() == Operator.CHOOSE
              ? ofChoice(operation.operand(0), operation.operand(1), operation.operand(2))
              : byChainRule(operation);
      known.put(term, gradient);
    }
    return gradient;
  }

  /** The derivative with respect to time, from that of each symbol that varies between events. */
  public static Term inTime(Term term, Function<Symbol, Term> rate) {
    var parts = new ArrayList<Term>();
    new Gradients(Symbol::isContinuous)
        .of(term)
        .forEach(
            (symbol, partial) ->
                parts.add(
                    symbol == Symbol.Signal.TIME ? partial : times(partial, rate.apply(symbol))));
    return Terms.sum(parts);
  }

  /** The branch that is not taken may be undefined, so it must not be multiplied by zero. */
  private Map<Symbol, Term> ofChoice(Term condition, Term whenTrue, Term whenFalse) {
    Map<Symbol, Term> first = of(whenTrue);
    Map<Symbol, Term> second = of(whenFalse);
    var gradient = new LinkedHashMap<Symbol, Term>();
    Sets.union(first.keySet(), second.keySet())
        .forEach(
            symbol ->
                gradient.put(
                    symbol,
                    choose(
                        condition,
                        first.getOrDefault(symbol, ZERO),
                        second.getOrDefault(symbol, ZERO))));
    return gradient;
  }

  private Map<Symbol, Term> byChainRule(Operation operation) {
    var parts = new LinkedHashMap<Symbol, List<Term>>();
    for (int i = 0; i < operation.operands().size(); i++) {
      Map<Symbol, Term> inner = of(operation.operand(i));
      Term outer = inner.isEmpty() ? ZERO : partial(operation, i);
      if (!outer.is(0)) {
        inner.forEach(
            (symbol, derivative) ->
                parts
                    .computeIfAbsent(symbol, absent -> new ArrayList<>())
                    .add(times(outer, derivative)));
      }
    }
    return parts.isEmpty()
        ? Map.of()
        : new LinkedHashMap<>(Maps.transformValues(parts, Terms::sum));
  }

  private static Term partial(Operation f, int index) {
    Term x = f.operand(0);
    Term y = Iterables.getLast(f.operands());
    boolean first = index == 0;
    return switch (f.operator()) {
      case ADD -> ONE;
      case MULTIPLY -> first ? y : x;
      case DIVIDE -> first ? over(ONE, y) : negated(over(f, y));
      case POW -> first ? ofPower(f, x, y) : times(f, Operator.LOG.of(x));
      case SQRT -> over(Terms.of(0.5), f);
      case SIN -> Operator.COS.of(x);
      case COS -> negated(Operator.SIN.of(x));
      case TAN -> plus(ONE, times(f, f));
      case ASIN, ACOS ->
          over(
              Terms.of(f.operator() == Operator.ASIN ? 1 : -1),
              Operator.SQRT.of(minus(ONE, times(x, x))));
      case ATAN -> over(ONE, plus(ONE, times(x, x)));
      case ATAN2 -> over(first ? y : negated(x), plus(times(x, x), times(y, y)));
      case SINH -> Operator.COSH.of(x);
      case COSH -> Operator.SINH.of(x);
      case TANH -> minus(ONE, times(f, f));
      case EXP -> f;
      case LOG -> over(ONE, x);
      case LOG10 -> over(Terms.of(1 / Math.log(10)), x);
      case ABS -> choose(Operator.LESS.of(x, ZERO), Terms.of(-1), ONE);
      case MIN, MAX ->
          first == (f.operator() == Operator.MIN)
              ? Operator.LESS.of(x, y)
              : Terms.not(Operator.LESS.of(x, y));
      case SIGNUM, FLOOR, LESS, EQUAL, CHOOSE -> ZERO;
      case CALL ->
          f.computation() instanceof Differentiable known
              ? known.partial(index, f.operands())
              : Terms.call(new Slope(f.computation(), index), f.operands());
    };
  }

  /** A root's slope at zero is undefined either way, so it can do without a second power. */
  private static Term ofPower(Term power, Term base, Term exponent) {
    boolean root = exponent instanceof Term.Constant constant && constant.value() < 1;
    return times(exponent, root ? over(power, base) : Operator.POW.of(base, minus(exponent, ONE)));
  }

  /**
   * A difference quotient, for a function whose inside cannot be seen. That of another quotient
   * takes a longer step, as its noise is greater.
   */
  private record Slope(Computation function, int index) implements Computation {
    @Override
    public double apply(double... arguments) {
      double step = Math.pow(1e-16, 1.0 / (order() + 2)) * Math.max(1, Math.abs(arguments[index]));
      double central = between(-step, step, arguments);
      if (!Double.isNaN(central)) {
        return central;
      }
      double forward = between(0, step, arguments);
      return Double.isNaN(forward) ? between(-step, 0, arguments) : forward;
    }

    private int order() {
      return function instanceof Slope inner ? inner.order() + 1 : 1;
    }

    private double between(double from, double to, double... arguments) {
      double[] low = arguments.clone();
      double[] high = arguments.clone();
      low[index] += from;
      high[index] += to;
      return (function.apply(high) - function.apply(low)) / (high[index] - low[index]);
    }
  }
}
