package org.eix.modelica.compiler.internal.structure;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.structure.StateChoice;
import org.eix.modelica.compiler.provisional.term.Gradients;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Valuation;
import org.eix.modelica.compiler.provisional.term.Variable;

/**
 * Chooses, for some differentiated equations, as many derivatives that they can be solved for. It
 * eliminates their Jacobian column by column, beginning with the derivatives of what is least
 * wanted as a state. Among equals a constant pivot goes first, as it never fails, and then the one
 * that is largest at the start values.
 */
final class DummyChoice {
  private static final double CANCELLED = 1e-12;

  /** How far the start values are moved, since many are zero only for want of a better one. */
  private static final double OFFSET = 1e-6;

  private final List<Row> open = new ArrayList<>();
  private final Map<Variable, Row> chosen = new LinkedHashMap<>();
  private final Valuation atStart = new Valuation(DummyChoice::nearStart);

  private record Row(Map<Symbol, Entry> entries, Origin origin) {}

  /** A term of the matrix, with a number that is typical of it and never zero. */
  private record Entry(Term term, double value) {}

  private record Pivot(Row row, Variable column) {
    Entry entry() {
      return row.entries().get(column);
    }
  }

  /** Takes the candidates in groups of equals, in the order in which they are to be tried. */
  DummyChoice(List<Equation> equations, Collection<List<Variable>> candidates) {
    Set<Symbol> columns = candidates.stream().flatMap(List::stream).collect(Collectors.toSet());
    var gradients = new Gradients(columns::contains);
    for (Equation equation : equations) {
      Map<Symbol, Term> gradient = gradients.of(equation.residual());
      open.add(
          new Row(
              new HashMap<>(
                  Maps.transformValues(
                      Maps.filterValues(gradient, term -> !term.is(0)), this::entry)),
              equation.origin()));
    }
    for (List<Variable> equals : candidates) {
      for (Variable column : equals) {
        pivots(column)
            .filter(pivot -> pivot.entry().term().isConstant())
            .min(Comparator.comparingInt(pivot -> pivot.row().entries().size()))
            .ifPresent(this::eliminate);
      }
      for (Optional<Pivot> next = largest(equals); next.isPresent(); next = largest(equals)) {
        eliminate(next.get());
      }
    }
  }

  Set<Variable> chosen() {
    return chosen.keySet();
  }

  /** An equation for which nothing is left, as it says no more than the others. */
  Optional<Origin> dependent() {
    return open.stream().map(Row::origin).findFirst();
  }

  /** The pivots that may become zero, in rows that could have had another. */
  List<StateChoice> risks() {
    var risks = new ArrayList<StateChoice>();
    chosen.forEach(
        (column, row) -> {
          Term pivot = row.entries().get(column).term();
          if (!pivot.isConstant() && !chosen.keySet().containsAll(row.entries().keySet())) {
            risks.add(new StateChoice(pivot, row.origin()));
          }
        });
    return risks;
  }

  private Optional<Pivot> largest(List<Variable> columns) {
    return columns.stream()
        .flatMap(this::pivots)
        .max(Comparator.comparingDouble(pivot -> Math.abs(pivot.entry().value())));
  }

  private Stream<Pivot> pivots(Variable column) {
    return open.stream()
        .filter(row -> row.entries().containsKey(column))
        .map(row -> new Pivot(row, column));
  }

  private void eliminate(Pivot pivot) {
    open.removeIf(row -> row == pivot.row());
    chosen.put(pivot.column(), pivot.row());
    for (Pivot other : pivots(pivot.column()).toList()) {
      Term factor = Terms.negated(Terms.over(other.entry().term(), pivot.entry().term()));
      double number = -other.entry().value() / pivot.entry().value();
      Map<Symbol, Entry> entries = other.row().entries();
      pivot
          .row()
          .entries()
          .forEach(
              (column, entry) ->
                  entries.merge(
                      column,
                      new Entry(Terms.times(factor, entry.term()), number * entry.value()),
                      (a, b) -> sum(a, b).orElse(null)));
    }
  }

  private static Optional<Entry> sum(Entry a, Entry b) {
    return Optional.of(new Entry(Terms.plus(a.term(), b.term()), a.value() + b.value()))
        .filter(sum -> Math.abs(sum.value()) > CANCELLED * Math.abs(a.value()));
  }

  private Entry entry(Term term) {
    double value = atStart.of(term);
    return new Entry(term, Double.isFinite(value) && value != 0 ? value : OFFSET);
  }

  private static double nearStart(Symbol symbol) {
    double start =
        symbol instanceof Variable variable && variable.start() instanceof Term.Constant number
            ? number.value()
            : 0;
    return symbol instanceof Variable variable && variable.is(Variable.Trait.WHOLE)
        ? start
        : start + OFFSET * (1 + Math.floorMod(symbol.toString().hashCode(), 101) / 101.0);
  }
}
