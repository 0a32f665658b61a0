package org.eix.simulation.internal.reduce;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.flat.Action;
import org.eix.modelica.compiler.provisional.flat.FlatModel;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.flat.Switch;
import org.eix.modelica.compiler.provisional.structure.Structure;
import org.eix.modelica.compiler.provisional.term.Substitution;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;

/**
 * The system der(x) = f(x, z, time), 0 = g(x, z, time), with its discrete part.
 *
 * @param unknowns the states x, and then the algebraic unknowns z
 * @param rows f and then g, each with the equation that it came from
 * @param updates the new value of each discrete variable at an event
 * @param inline expresses a term of the flat model in the unknowns, time and the discrete
 *     variables, as all terms here are
 */
public record Dae(
    Structure structure,
    List<Symbol> unknowns,
    int states,
    List<Row> rows,
    Map<Variable, Row> updates,
    List<Switch> switches,
    UnaryOperator<Term> inline) {

  /** A term of the system, and where it was written. */
  public record Row(Term term, Origin origin) {
    Row map(UnaryOperator<Term> function) {
      return new Row(function.apply(term), origin);
    }
  }

  public FlatModel model() {
    return structure.model();
  }

  public List<Row> constraints() {
    return rows.subList(states, rows.size());
  }

  /** The positions of the unknowns that some terms read. */
  public int[] read(List<Term> terms) {
    Set<Symbol> symbols = Set.copyOf(Terms.symbols(terms.toArray(Term[]::new)));
    return IntStream.range(0, unknowns.size())
        .filter(i -> symbols.contains(unknowns.get(i)))
        .toArray();
  }

  /** What is evaluated to handle an event. */
  public List<Term> eventTerms() {
    return Stream.of(
            updates.values().stream().map(Row::term),
            switches.stream().map(Switch::live),
            model().actions().stream().flatMap(Action::terms).map(inline))
        .flatMap(Function.identity())
        .toList();
  }

  /** The same system, in which some switches are taken literally and cause no events. */
  Dae without(Set<Switch> literal) {
    Substitution taken =
        Substitution.of(literal.stream().collect(Collectors.toMap(Switch::held, Switch::live)));
    return new Dae(
        structure,
        unknowns,
        states,
        rows.stream().map(row -> row.map(taken)).toList(),
        new LinkedHashMap<>(Maps.transformValues(updates, row -> row.map(taken))),
        switches.stream()
            .filter(change -> !literal.contains(change))
            .map(change -> change.map(taken))
            .toList(),
        term -> taken.apply(inline.apply(term)));
  }
}
