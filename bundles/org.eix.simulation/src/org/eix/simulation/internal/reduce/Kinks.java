package org.eix.simulation.internal.reduce;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.flat.Switch;
import org.eix.modelica.compiler.provisional.term.Operation;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;

/**
 * Finds the relations that need no event, as in a thermostat's "if T &lt; TSet then gain*(TSet - T)
 * else 0": nothing jumps when they change, and they act back on a state that they compare, so that
 * the control of that state's error sees the kink. An event in each room would make every step of a
 * building stop for all of them.
 */
final class Kinks {
  private static final double ROUNDING = 1e-14;

  private final Map<Term, Switch> candidates = new LinkedHashMap<>();
  private final Map<Term, Set<Switch>> jumps = new HashMap<>();

  private Kinks(Dae dae) {
    var dependence = new Dependence(dae);
    var columns = new HashMap<Symbol, Integer>();
    dae.unknowns().subList(0, dae.states()).forEach(state -> columns.put(state, columns.size()));
    for (Switch change : dae.switches()) {
      if (!change.isRounding()
          && dependence.of(change.live()).compareTo(Dependence.On.TIME) > 0
          && Terms.symbols(change.live()).stream()
              .filter(columns::containsKey)
              .map(state -> dae.rows().get(columns.get(state)).term())
              .anyMatch(slope -> Terms.symbols(slope).contains(change.held()))) {
        candidates.put(change.held(), change);
      }
    }
  }

  static Dae withoutEvents(Dae dae) {
    var kinks = new Kinks(dae);
    var literal = new HashSet<>(kinks.candidates.values());
    if (!literal.isEmpty()) {
      Stream.concat(dae.rows().stream().map(Dae.Row::term), dae.eventTerms().stream())
          .forEach(term -> literal.removeAll(kinks.jumps(term)));
      // A relation that is taken literally cannot rest on its own value.
      literal.removeIf(
          change -> Terms.symbols(change.live()).stream().anyMatch(kinks.candidates::containsKey));
    }
    return literal.isEmpty() ? dae : dae.without(literal);
  }

  /** The candidates at whose change a term may jump. */
  private Set<Switch> jumps(Term term) {
    if (!(term instanceof Operation operation)) {
      return candidates.containsKey(term) ? Set.of(candidates.get(term)) : Set.of();
    }
    Set<Switch> found = jumps.get(term);
    if (found == null) {
      var all = new HashSet<Switch>();
      for (int i = 0; i < operation.operands().size(); i++) {
        boolean chooses = i == 0 && operation.operator() == Operator.CHOOSE;
        for (Switch change : jumps(operation.operand(i))) {
          if (!chooses
              || !vanishes(Terms.minus(operation.operand(1), operation.operand(2)), change)) {
            all.add(change);
          }
        }
      }
      found = Set.copyOf(all);
      jumps.put(term, found);
    }
    return found;
  }

  /** Whether a term is certain to be zero where the two sides of a relation are equal. */
  private static boolean vanishes(Term term, Switch change) {
    Map<Term, Double> sum = Sums.weights(term);
    Map<Term, Double> gauge = Sums.weights(change.gauge());
    sum.keySet().removeIf(part -> !gauge.containsKey(part) && hasZeroFactor(part, change));
    if (sum.isEmpty() || !sum.keySet().equals(gauge.keySet())) {
      return sum.isEmpty();
    }
    DoubleSummaryStatistics ratios =
        sum.keySet().stream()
            .mapToDouble(part -> sum.get(part) / gauge.get(part))
            .summaryStatistics();
    return ratios.getMax() - ratios.getMin() <= ROUNDING * Math.abs(ratios.getMax());
  }

  private static boolean hasZeroFactor(Term term, Switch change) {
    if (!(term instanceof Operation operation)) {
      return false;
    }
    Predicate<Term> vanishes = operand -> vanishes(operand, change);
    return switch (operation.operator()) {
      case MULTIPLY -> operation.operands().stream().anyMatch(vanishes);
      case DIVIDE -> vanishes.test(operation.operand(0));
      case CHOOSE -> operation.operands().stream().skip(1).allMatch(vanishes);
      default -> false;
    };
  }
}
