package org.eix.simulation.internal.reduce;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.flat.Action;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.flat.Switch;
import org.eix.modelica.compiler.provisional.structure.Matching;
import org.eix.modelica.compiler.provisional.term.Affine;
import org.eix.modelica.compiler.provisional.term.Substitution;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;

/**
 * Matches and sorts the equations at the start. None of them has a direction: the unknowns are
 * those of the system, the discrete variables with their pre(), the switches, and the parameters
 * that are not fixed. Start values are added until each unknown has an equation.
 */
final class InitialSorting {
  private final Dae dae;
  private final Substitution atStart;
  private final List<Symbol> unknowns = new ArrayList<>();
  private final Map<Symbol, Integer> columns = new HashMap<>();
  private final Map<Symbol, Switch> switches = new HashMap<>();
  private final List<Equation> equations = new ArrayList<>();
  private final Matching matching;

  /** The unknowns of homotopy(), which only their own equations may determine. */
  private final Set<Term> offsets;

  InitialSorting(Dae dae) {
    this.dae = dae;
    atStart = new Substitution(this::atStart);
    dae.switches().forEach(change -> switches.put(change.held(), change.map(atStart)));
    unknowns.addAll(dae.unknowns());
    unknowns.addAll(dae.updates().keySet());
    dae.updates().keySet().forEach(variable -> unknowns.add(new Symbol.Previous(variable)));
    dae.switches().forEach(change -> unknowns.add(change.held()));
    parameters().forEach(unknowns::add);
    unknowns.forEach(unknown -> columns.put(unknown, columns.size()));
    matching = new Matching(unknowns.size());
    offsets =
        dae.model().initialEquations().stream()
            .filter(equation -> equation.kind() == Equation.Kind.ASSIGNMENT)
            .map(Equation::left)
            .filter(
                left -> left instanceof Variable variable && variable.is(Variable.Trait.INTERNAL))
            .collect(Collectors.toSet());
  }

  /** What does not change at events is its own pre(). */
  private Term atStart(Symbol symbol) {
    if (symbol instanceof Symbol.Previous before && !dae.updates().containsKey(before.variable())) {
      return dae.inline().apply(before.variable());
    }
    if (symbol instanceof Symbol.Sample || symbol == Symbol.Signal.TERMINAL) {
      return Terms.ZERO;
    }
    return symbol == Symbol.Signal.INITIAL ? Terms.ONE : symbol;
  }

  InitialProblem problem() {
    var redundant = new ArrayList<Equation>();
    for (Switch change : dae.switches()) {
      equations.add(
          new Equation(
              change.held(),
              atStart.apply(change.live()),
              Equation.Kind.ASSIGNMENT,
              change.origin()));
      matching.add(columns.get(change.held()));
    }
    List<Equation> initial = initialEquations();
    for (Equation equation : Stream.concat(modelEquations(), initial.stream()).toList()) {
      if (!add(equation)) {
        redundant.add(Iterables.getLast(equations));
      }
    }
    var used = new HashSet<>(symbols(equations));
    var assumed = new ArrayList<Variable>();
    for (Symbol open : fallbacks(initial)) {
      if (matching.isComplete()) {
        break;
      }
      Variable variable = variable(open);
      var origin = new Origin(variable.declaration(), "");
      var start = new Equation(dae.inline().apply(open), guess(open), kind(open), origin);
      boolean matters = !(open instanceof Symbol.Previous) || used.contains(open);
      if (add(start) && matters && !variable.is(Variable.Trait.INTERNAL)) {
        assumed.add(variable);
      }
    }
    return new InitialProblem(steps(), redundant, assumed, !offsets.isEmpty());
  }

  private Stream<Equation> modelEquations() {
    return Stream.concat(
        dae.constraints().stream()
            .map(
                row ->
                    new Equation(row.term(), Terms.ZERO, Equation.Kind.CONTINUOUS, row.origin())),
        dae.updates().entrySet().stream()
            .map(
                update ->
                    new Equation(
                        update.getKey(),
                        update.getValue().term(),
                        kind(update.getKey()),
                        update.getValue().origin())));
  }

  /** A reinit() that is active at the start is one of them. */
  private List<Equation> initialEquations() {
    var found = new ArrayList<>(dae.model().initialEquations());
    for (Action action : dae.model().actions()) {
      if (action instanceof Action.Reset reset && atStart.apply(reset.condition()).is(1)) {
        found.add(
            new Equation(reset.state(), reset.value(), Equation.Kind.CONTINUOUS, reset.origin()));
      }
    }
    return found.stream().map(equation -> equation.map(dae.inline())).toList();
  }

  /**
   * What may take its start value, in the order in which it should. A modeller who writes "a = b"
   * rather means to give a the value of b, and a parameter has no other way to get one.
   */
  private List<Symbol> fallbacks(List<Equation> initial) {
    Set<Variable> given =
        initial.stream()
            .filter(equation -> equation.left() instanceof Symbol left && columns.containsKey(left))
            .map(equation -> variable((Symbol) equation.left()))
            .collect(Collectors.toSet());
    Stream<Symbol> ofModel =
        Stream.concat(dae.updates().keySet().stream().map(Symbol.Previous::new), states())
            .sorted(Comparator.comparing(open -> given.contains(variable(open))));
    return Stream.of(ofModel, parameters(), unknowns.stream().skip(dae.states()))
        .<Symbol>flatMap(Function.identity())
        .toList();
  }

  /** Also what is preferred as one, since that decides whose start value counts. */
  private Stream<Symbol> states() {
    return Stream.concat(
        dae.model().variables().stream()
            .filter(variable -> variable.stateSelect() == Variable.StateSelect.PREFER)
            .filter(variable -> !variable.is(Variable.Trait.DISCRETE)),
        dae.unknowns().stream()
            .limit(dae.states())
            .sorted(Comparator.comparing(state -> !variable(state).is(Variable.Trait.GUESSED))));
  }

  private Stream<Symbol> parameters() {
    return dae.model().variables().stream()
        .filter(variable -> variable.is(Variable.Trait.PARAMETER))
        .map(Symbol.class::cast);
  }

  /** Says whether the equation has found something to determine. */
  private boolean add(Equation written) {
    Equation equation = written.map(atStart);
    equations.add(equation);
    var candidates = new LinkedHashSet<Symbol>();
    boolean real =
        equation.kind() == Equation.Kind.CONTINUOUS
            || equation.left() instanceof Symbol left
                && !isWhole(left)
                && columns.containsKey(left);
    if (equation.kind() == Equation.Kind.ASSIGNMENT && offsets.contains(equation.left())) {
      candidates.add((Symbol) equation.left());
    } else if (real) {
      candidates.addAll(Sets.difference(Terms.smoothSymbols(equation.residual()), offsets));
      candidates.removeIf(
          symbol ->
              isWhole(symbol)
                  && !(symbol.equals(equation.left())
                      && variable(symbol).is(Variable.Trait.PARAMETER)));
    } else {
      for (Term part : Sums.weights(equation.residual()).keySet()) {
        if (part instanceof Symbol symbol && isWhole(symbol) && !switches.containsKey(symbol)) {
          candidates.add(symbol);
        }
      }
    }
    return matching.add(Blocks.columns(candidates, columns));
  }

  private List<InitialProblem.Step> steps() {
    List<int[]> uses =
        IntStream.range(0, unknowns.size())
            .mapToObj(
                column -> {
                  Equation equation = equation(column);
                  return Blocks.columns(
                      Terms.symbols(equation.left(), equation.right(), guess(unknowns.get(column))),
                      columns);
                })
            .toList();
    return Blocks.of(uses).stream().map(this::step).toList();
  }

  private InitialProblem.Step step(List<Integer> block) {
    Symbol first = unknowns.get(block.get(0));
    Optional<Term> value = block.size() == 1 ? solved(block.get(0)) : Optional.empty();
    if (value.isPresent()) {
      return new InitialProblem.Assignment(first, value.get());
    }
    var loop =
        new InitialProblem.Loop(
            new LinkedHashMap<>(), new ArrayList<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    for (int column : block) {
      Symbol unknown = unknowns.get(column);
      Equation equation = equation(column);
      loop.guesses().put(unknown, guess(unknown));
      if (switches.containsKey(unknown)) {
        loop.switches().add(switches.get(unknown));
      } else if (isWhole(unknown)) {
        double weight = Sums.weights(equation.residual()).getOrDefault(unknown, 1.0);
        loop.wholes()
            .put(unknown, Terms.minus(unknown, Terms.times(1 / weight, equation.residual())));
      } else {
        loop.reals().put(unknown, new Dae.Row(equation.residual(), equation.origin()));
      }
    }
    return loop;
  }

  /** A factor that varies may be zero, which is left to the iteration. */
  private Optional<Term> solved(int column) {
    return Affine.of(equation(column).residual(), unknowns.get(column))
        .filter(form -> form.coefficient().isConstant())
        .map(Affine::root);
  }

  private Equation equation(int column) {
    return equations.get(matching.row(column));
  }

  private static Term guess(Symbol unknown) {
    return unknown instanceof Symbol.Derivative ? Terms.ZERO : variable(unknown).start();
  }

  private static List<Symbol> symbols(List<Equation> all) {
    return Terms.symbols(all.stream().flatMap(Equation::sides).toArray(Term[]::new));
  }

  private static Equation.Kind kind(Symbol unknown) {
    return isWhole(unknown) ? Equation.Kind.DISCRETE : Equation.Kind.CONTINUOUS;
  }

  private static boolean isWhole(Symbol symbol) {
    return symbol.subject().filter(variable -> variable.is(Variable.Trait.WHOLE)).isPresent();
  }

  private static Variable variable(Symbol unknown) {
    return unknown.subject().orElseThrow();
  }
}
