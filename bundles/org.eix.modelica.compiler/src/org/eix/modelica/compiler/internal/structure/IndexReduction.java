package org.eix.modelica.compiler.internal.structure;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.structure.StateChoice;
import org.eix.modelica.compiler.provisional.term.Substitution;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;

/**
 * Brings a system whose states constrain each other to index 1, by the dummy derivatives of
 * Mattsson and Söderlind (1993). Each constraint stays beside its derivatives, so nothing drifts.
 * For each of those, one derivative becomes a plain unknown, and its variable is no state any more.
 */
final class IndexReduction {
  private final EquationSystem system;
  private final Pantelides chains = new Pantelides();
  private final Set<Variable> dummies = new HashSet<>();
  private final List<StateChoice> choices = new ArrayList<>();

  private IndexReduction(EquationSystem system) {
    this.system = system;
  }

  static EquationSystem reduce(EquationSystem system) {
    return new IndexReduction(system).reduced();
  }

  private EquationSystem reduced() {
    system.variables().stream().filter(system.states()::contains).forEach(chains::rate);
    var named =
        new Substitution(
            symbol -> symbol instanceof Symbol.Derivative of ? chains.rate(of.variable()) : symbol);
    var equations = new ArrayList<Equation>();
    for (Equation equation : system.equations()) {
      if (equation.kind() != Equation.Kind.CONTINUOUS) {
        equations.add(equation.map(named));
      } else if (!chains.add(equation.map(named))) {
        throw singular(equation.origin());
      }
    }
    chains.nodes().forEach(node -> equations.add(node.equation()));
    chooseDummies();

    var states =
        new HashSet<>(Maps.filterValues(chains.rates(), rate -> !dummies.contains(rate)).keySet());
    var variables = new ArrayList<>(system.variables());
    var derivatives = new HashMap<Symbol, Term>();
    for (Variable rate : chains.added()) {
      var derivative = new Symbol.Derivative(primitive(rate));
      if (dummies.contains(rate)) {
        variables.add(rate);
      } else if (states.contains(rate)) {
        variables.add(rate);
        equations.add(
            new Equation(
                derivative, rate, Equation.Kind.CONTINUOUS, new Origin(rate.declaration(), "")));
      } else {
        derivatives.put(rate, derivative);
      }
    }
    Substitution restored = Substitution.of(derivatives);
    return new EquationSystem(
        variables,
        equations.stream().map(equation -> equation.map(restored)).toList(),
        states,
        term -> restored.apply(named.apply(system.rename().apply(term))),
        choices.stream()
            .map(choice -> new StateChoice(restored.apply(choice.pivot()), choice.origin()))
            .toList());
  }

  /** From the highest derivatives down, each time among those whose own derivatives were chosen. */
  private void chooseDummies() {
    List<Pantelides.Node> level =
        derivatives(chains.nodes().stream().filter(Pantelides.Node::isHighest));
    List<Variable> candidates =
        chains.added().stream().filter(rate -> !chains.rates().containsKey(rate)).toList();
    while (!level.isEmpty()) {
      var choice =
          new DummyChoice(
              level.stream().map(Pantelides.Node::equation).toList(),
              candidates.stream()
                  .sorted(Comparator.comparing(rate -> root(rate).is(Variable.Trait.GUESSED)))
                  .collect(Collectors.groupingBy(this::claim, TreeMap::new, Collectors.toList()))
                  .values());
      Optional<Origin> dependent = choice.dependent();
      if (dependent.isPresent()) {
        throw singular(dependent.get());
      }
      dummies.addAll(choice.chosen());
      choices.addAll(choice.risks());
      level = derivatives(level.stream().flatMap(node -> node.primitive().stream()));
      candidates =
          choice.chosen().stream()
              .map(this::primitive)
              .filter(chains.rates()::containsValue)
              .toList();
    }
  }

  private static List<Pantelides.Node> derivatives(Stream<Pantelides.Node> nodes) {
    return nodes.filter(node -> node.primitive().isPresent()).toList();
  }

  /**
   * How much a derivative's variable is wanted as a state (section 4.9.7.1): by its attribute, and
   * then by whether the model differentiates it. A variable that is itself a derivative is wanted
   * least.
   */
  private int claim(Variable rate) {
    Variable variable = primitive(rate);
    Variable root = root(rate);
    int ofRoot = 2 * root.stateSelect().ordinal() + (system.states().contains(root) ? 1 : 0);
    return variable.equals(root) ? ofRoot : ofRoot - 2 * Variable.StateSelect.values().length;
  }

  private Variable primitive(Variable rate) {
    return chains.rates().inverse().get(rate);
  }

  private Variable root(Variable variable) {
    return chains.rates().containsValue(variable) ? root(primitive(variable)) : variable;
  }

  private static ModelicaException singular(Origin origin) {
    return new ModelicaException(
        origin.node(),
        Fault.SINGULAR,
        "the model is singular: this equation" + origin.in() + " constrains only what others do");
  }
}
