package org.eix.modelica.compiler.internal.structure;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eix.common.provisional.Words;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.FlatModel;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.structure.Matching;
import org.eix.modelica.compiler.provisional.structure.Structure;
import org.eix.modelica.compiler.provisional.term.Affine;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Valuation;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;

/**
 * Checks that a flat model is balanced and regular, reduces its index, and matches its equations
 * with its unknowns.
 */
public final class StructureAnalysis {
  private static final int MAX_LISTED = 3;

  private final FlatModel model;
  private final EquationSystem system;
  private final List<Equation> equations;
  private final List<Variable> variables;
  private final Map<Symbol, Integer> columns = new HashMap<>();
  private final Matching matching;
  private final List<int[]> incidence = new ArrayList<>();
  private final List<Equation> surplus = new ArrayList<>();

  private StructureAnalysis(FlatModel model, EquationSystem system) {
    this.model = model;
    this.system = system;
    equations = system.equations();
    variables = system.variables();
    variables.forEach(variable -> columns.put(system.unknown(variable), columns.size()));
    matching = new Matching(variables.size());
    for (Equation equation : equations) {
      incidence.add(candidates(equation, columns::get));
      if (!matching.add(Iterables.getLast(incidence))) {
        surplus.add(equation);
      }
    }
  }

  /** Throws a {@link ModelicaException} that names what is missing or too much. */
  public static Structure analyse(FlatModel model) {
    var analysis = new StructureAnalysis(model, EquationSystem.of(model));
    return analysis.hasHighIndex()
        ? new StructureAnalysis(model, IndexReduction.reduce(analysis.system)).structure()
        : analysis.structure();
  }

  private Structure structure() {
    if (!surplus.isEmpty() || !matching.isComplete()) {
      throw refusal();
    }
    checkAssignments();
    variables.forEach(this::checkStateSelect);
    List<Integer> rows = IntStream.range(0, variables.size()).mapToObj(matching::row).toList();
    return new Structure(
        model,
        system.rename(),
        variables.stream().filter(system.states()::contains).toList(),
        variables.stream().map(system::unknown).toList(),
        rows.stream().map(equations::get).toList(),
        rows.stream().map(incidence::get).toList(),
        system.choices());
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

  private void checkAssignments() {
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
  }

  private void checkStateSelect(Variable variable) {
    boolean state = system.states().contains(variable);
    if (state && variable.stateSelect() == Variable.StateSelect.NEVER) {
      throw new ModelicaException(
          variable.declaration(),
          Fault.EQUATION,
          variable + " has to be a state, but its stateSelect is never");
    }
    if (!state && variable.stateSelect() == Variable.StateSelect.ALWAYS) {
      throw new ModelicaException(
          variable.declaration(),
          Fault.EQUATION,
          "reinit() and StateSelect.always need a state, and " + variable + " cannot be one");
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

  private ModelicaException refusal() {
    List<Variable> open =
        IntStream.range(0, variables.size())
            .filter(column -> matching.row(column) < 0)
            .mapToObj(variables::get)
            .toList();
    long all =
        model.variables().stream()
            .filter(variable -> !variable.is(Variable.Trait.PARAMETER))
            .count();
    String count =
        Words.count(equations.size() + all - variables.size(), "equation")
            + " for "
            + Words.count(all, "variable");
    String names =
        open.stream()
                .limit(MAX_LISTED)
                .map(variable -> system.unknown(variable).toString())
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

  /** Whether the equations do only if they may determine a state in place of its derivative. */
  private boolean hasHighIndex() {
    if (surplus.isEmpty() || equations.size() != variables.size()) {
      return false;
    }
    var wider = new Matching(variables.size());
    Function<Symbol, Integer> column =
        symbol ->
            columns.get(symbol instanceof Variable variable ? system.unknown(variable) : symbol);
    return equations.stream().allMatch(equation -> wider.add(candidates(equation, column)));
  }
}
