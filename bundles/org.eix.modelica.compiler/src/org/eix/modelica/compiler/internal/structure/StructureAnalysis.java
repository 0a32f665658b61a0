package org.eix.modelica.compiler.internal.structure;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.common.provisional.Words;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.provisional.flat.Action;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.FlatModel;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.structure.Matching;
import org.eix.modelica.compiler.provisional.structure.Structure;
import org.eix.modelica.compiler.provisional.term.Affine;
import org.eix.modelica.compiler.provisional.term.Substitution;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Valuation;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;

/**
 * Checks that a flat model is balanced, regular and of index 1, and matches its equations with its
 * unknowns.
 */
public final class StructureAnalysis {
  private static final int MAX_LISTED = 3;

  private final FlatModel model;
  private final Substitution aliases;
  private final List<Equation> equations;
  private final Set<Variable> states;
  private final List<Variable> variables;
  private final Map<Symbol, Integer> columns = new HashMap<>();

  private StructureAnalysis(FlatModel model) {
    this.model = model;
    var groups = new Aliases(differentiated(model.equations()));
    List<Equation> kept =
        model.equations().stream().filter(equation -> !groups.absorb(equation)).toList();
    aliases = groups.substitution();
    equations = kept.stream().map(equation -> equation.map(aliases)).toList();
    states = differentiated(equations);
    variables = determined().filter(groups::isKept).toList();
    variables.forEach(variable -> columns.put(unknown(variable), columns.size()));
  }

  /** Throws a {@link ModelicaException} that names what is missing or too much. */
  public static Structure analyse(FlatModel model) {
    return new StructureAnalysis(model).structure();
  }

  private Structure structure() {
    var matching = new Matching(variables.size());
    var incidence = new ArrayList<int[]>();
    var surplus = new ArrayList<Equation>();
    for (Equation equation : equations) {
      incidence.add(candidates(equation, columns::get));
      if (!matching.add(Iterables.getLast(incidence))) {
        surplus.add(equation);
      }
    }
    List<Variable> open =
        IntStream.range(0, variables.size())
            .filter(column -> matching.row(column) < 0)
            .mapToObj(variables::get)
            .toList();
    if (!surplus.isEmpty() || !open.isEmpty()) {
      throw refusal(surplus, open);
    }
    checkEvents();
    List<Integer> rows = IntStream.range(0, variables.size()).mapToObj(matching::row).toList();
    return new Structure(
        model,
        aliases,
        variables.stream().filter(states::contains).toList(),
        variables.stream().map(this::unknown).toList(),
        rows.stream().map(equations::get).toList(),
        rows.stream().map(incidence::get).toList());
  }

  private Stream<Variable> determined() {
    return model.variables().stream().filter(variable -> !variable.is(Variable.Trait.PARAMETER));
  }

  private Symbol unknown(Variable variable) {
    return states.contains(variable) ? new Symbol.Derivative(variable) : variable;
  }

  private static Set<Variable> differentiated(List<Equation> all) {
    var found = new HashSet<Variable>();
    Terms.walk(
        all.stream().flatMap(equation -> Stream.of(equation.left(), equation.right())).toList(),
        term -> {
          if (term instanceof Symbol.Derivative derivative) {
            found.add(derivative.variable());
          }
        });
    return found;
  }

  private static int[] candidates(Equation equation, Function<Symbol, Integer> column) {
    List<Symbol> symbols =
        equation.kind() == Equation.Kind.ASSIGNMENT
            ? Terms.symbols(equation.left())
            : Terms.symbols(equation.left(), equation.right());
    return symbols.stream()
        .filter(symbol -> isDiscrete(symbol) != (equation.kind() == Equation.Kind.CONTINUOUS))
        .map(column)
        .filter(Objects::nonNull)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static boolean isDiscrete(Symbol symbol) {
    return symbol instanceof Variable variable && variable.is(Variable.Trait.DISCRETE);
  }

  private void checkEvents() {
    for (Equation equation : equations) {
      if (equation.kind() == Equation.Kind.ASSIGNMENT && cancelsItself(equation)) {
        throw new ModelicaException(
            equation.origin().node(),
            Fault.SINGULAR,
            equation.left()
                + " is determined by itself; did you mean pre("
                + equation.left()
                + ")?");
      }
    }
    for (Action action : model.actions()) {
      if (action instanceof Action.Reset reset
          && !states.containsAll(Terms.symbols(aliases.apply(reset.state())))) {
        throw new ModelicaException(
            reset.origin().node(),
            Fault.EQUATION,
            "reinit() needs a state, and " + reset.state() + " is none");
      }
    }
  }

  /** A Real may stand on both sides in a when-clause, but not as in x = x + 1 (appendix B). */
  private static boolean cancelsItself(Equation assignment) {
    var variable = (Variable) assignment.left();
    if (!Terms.symbols(assignment.right()).contains(variable)) {
      return false;
    }
    var active =
        new Valuation(
            symbol ->
                symbol instanceof Variable truth && truth.is(Variable.Trait.WHOLE)
                    ? 1
                    : symbol instanceof Variable ? Double.NaN : 0);
    return variable.is(Variable.Trait.WHOLE)
        || Affine.of(assignment.right(), variable)
            .filter(form -> active.of(form.coefficient()) == 1)
            .isPresent();
  }

  private ModelicaException refusal(List<Equation> surplus, List<Variable> open) {
    if (surplus.size() == open.size() && isRegularWithFewerStates()) {
      Origin origin = surplus.get(0).origin();
      return Misuse.unsupported(
              "systems of high index, and this equation" + origin.in() + " constrains a state")
          .at(origin.node());
    }
    long all = determined().count();
    String count =
        Words.count(equations.size() + all - variables.size(), "equation")
            + " for "
            + Words.count(all, "variable");
    String names =
        open.stream()
                .limit(MAX_LISTED)
                .map(variable -> unknown(variable).toString())
                .collect(Collectors.joining(", "))
            + (open.size() > MAX_LISTED ? " and more" : "");
    if (surplus.isEmpty()) {
      return new ModelicaException(
          open.get(0).declaration(),
          Fault.UNBALANCED,
          "the model has " + count + ": none is left for " + names);
    }
    Origin origin = surplus.get(0).origin();
    String spare = "this equation" + origin.in() + " has nothing left to determine";
    return surplus.size() == open.size()
        ? new ModelicaException(
            origin.node(),
            Fault.SINGULAR,
            "the model is singular: " + spare + ", and none is left for " + names)
        : new ModelicaException(
            origin.node(), Fault.UNBALANCED, "the model has " + count + ": " + spare);
  }

  /** Whether the equations would do if they could determine a state in place of its derivative. */
  private boolean isRegularWithFewerStates() {
    var matching = new Matching(variables.size());
    return equations.stream()
        .allMatch(
            equation ->
                matching.add(
                    candidates(
                        equation,
                        symbol ->
                            columns.get(
                                symbol instanceof Variable variable
                                    ? unknown(variable)
                                    : symbol))));
  }
}
