package org.eix.simulation.internal.solver;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.common.Numbers;
import org.eix.common.provisional.Words;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Valuation;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.simulation.internal.code.Memory;
import org.eix.simulation.internal.reduce.Dae;
import org.eix.simulation.internal.reduce.InitialProblem;

/** Solves the initial problem, and tells what it leaves open or says twice. */
final class Initialisation {
  /** By how much the sides of a redundant equation may differ, relative to their size. */
  private static final double CONSISTENT = 1e-6;

  /** By how much the share of the simplified model falls at a time. */
  private static final double MAX_STRIDE = 0.2;

  private static final double MIN_STRIDE = 1e-4;

  private final Dae dae;
  private final Memory memory;
  private final Failures failures;
  private final double tolerance;
  private final InitialProblem problem;
  private final List<Symbol> unknowns;
  private final Map<InitialProblem.Loop, Solver> solvers = new IdentityHashMap<>();

  private record Solver(MixedSystem mixed, List<AlgebraicLoop> reals) {}

  Initialisation(Dae dae, Memory memory, double tolerance) {
    this.dae = dae;
    this.memory = memory;
    this.tolerance = tolerance;
    failures = new Failures(dae, memory);
    problem = InitialProblem.of(dae);
    unknowns = problem.steps().stream().flatMap(InitialProblem.Step::unknowns).toList();
  }

  /** Takes the time from the memory, and leaves all unknowns there. */
  void solve(Consumer<String> warnings) {
    warn(problem.assumed(), "nothing fixes ", warnings);
    boolean iterates = problem.steps().stream().anyMatch(InitialProblem.Loop.class::isInstance);
    if (!problem.hasHomotopy() || !iterates || !followHomotopy()) {
      memory.set(Symbol.Signal.SIMPLIFIED, 0);
      pass(true);
    }
    if (unknowns.stream().anyMatch(unknown -> Double.isNaN(memory.get(unknown)))) {
      failures.requireDefined();
    }
    var consistent = new ArrayList<Equation>();
    for (Equation equation : problem.redundant()) {
      if (holds(equation)) {
        consistent.add(equation);
      } else if (fixesAConstant(equation)) {
        warnings.accept(
            failures.warning(equation.origin(), contradiction(equation) + "; it is left out"));
      } else {
        failures.requireDefined();
        throw failures.at(equation.origin(), contradiction(equation));
      }
    }
    if (!consistent.isEmpty()) {
      warnings.accept(
          failures.warning(
              consistent.get(0).origin(),
              "the initial conditions of "
                  + names(consistent)
                  + " follow from the others, and are left out"));
    }
    warnOfSingular(warnings);
  }

  /** Goes from the simplified model to the actual one, and says whether it got there. */
  private boolean followHomotopy() {
    double share = 1;
    double stride = MAX_STRIDE;
    boolean going = succeeds(share, true);
    while (going && share > 0) {
      double[] reached = unknowns.stream().mapToDouble(memory::get).toArray();
      double next = share - stride < MIN_STRIDE ? 0 : share - stride;
      if (succeeds(next, false)) {
        share = next;
        stride = Math.min(MAX_STRIDE, 2 * stride);
      } else {
        IntStream.range(0, reached.length).forEach(i -> memory.set(unknowns.get(i), reached[i]));
        stride /= 4;
        going = stride > MIN_STRIDE;
      }
    }
    return going;
  }

  private boolean succeeds(double simplified, boolean guessing) {
    memory.set(Symbol.Signal.SIMPLIFIED, simplified);
    try {
      pass(guessing);
      return true;
    } catch (ModelicaException unsolved) {
      return false;
    }
  }

  /** Takes whether the loops start from their guesses, or else from their latest solutions. */
  private void pass(boolean guessing) {
    if (guessing) {
      // What is still to be found must not be taken for the cause of a failure.
      unknowns.forEach(unknown -> memory.set(unknown, Double.NaN));
    }
    Valuation values = memory.valuation();
    for (InitialProblem.Step step : problem.steps()) {
      if (step instanceof InitialProblem.Assignment assignment) {
        memory.set(assignment.unknown(), values.of(assignment.value()) + 0.0);
      } else if (step instanceof InitialProblem.Loop loop) {
        if (guessing) {
          loop.unknowns().forEach(unknown -> memory.set(unknown, 0));
          loop.guesses()
              .forEach((unknown, guess) -> memory.set(unknown, memory.valuation().of(guess)));
        }
        solvers.computeIfAbsent(loop, this::compile).mixed().solve();
      }
    }
  }

  private Solver compile(InitialProblem.Loop loop) {
    List<AlgebraicLoop> reals =
        loop.reals().isEmpty()
            ? List.of()
            : List.of(AlgebraicLoop.of(loop.reals(), memory, tolerance));
    return new Solver(
        new MixedSystem(memory, failures, loop.switches(), loop.wholes(), reals), reals);
  }

  private boolean holds(Equation equation) {
    double left = memory.valuation().of(equation.left());
    return Math.abs(left - memory.valuation().of(equation.right()))
        <= Math.max(CONSISTENT, tolerance) * (1 + Math.abs(left));
  }

  /**
   * Whether it is the fixed start value of a variable that the model holds constant, as a room's
   * temperature at a fixed source. Nothing else could be meant, and OpenModelica goes on too.
   */
  private boolean fixesAConstant(Equation equation) {
    return equation.left().isConstant()
        && written(List.of(equation))
            .anyMatch(
                start ->
                    start.left() instanceof Variable variable
                        && variable.declaration().equals(start.origin().node()));
  }

  private String contradiction(Equation equation) {
    return "this initial condition of "
        + names(List.of(equation))
        + " contradicts the other equations, by which it reads "
        + equation
            .sides()
            .map(side -> Numbers.significant(memory.valuation().of(side), 9))
            .collect(Collectors.joining(" = "));
  }

  /** Such as a closed store that is to start at rest, which it does at any temperature. */
  private void warnOfSingular(Consumer<String> warnings) {
    List<Variable> open =
        problem.steps().stream()
            .filter(solvers::containsKey)
            .flatMap(loop -> solvers.get(loop).reals().stream())
            .flatMap(AlgebraicLoop::open)
            .filter(unknown -> dae.unknowns().indexOf(unknown) < dae.states())
            .flatMap(unknown -> unknown.subject().stream())
            .toList();
    warn(open, "the initial equations hold for any value of ", warnings);
  }

  private void warn(List<Variable> open, String reason, Consumer<String> warnings) {
    if (!open.isEmpty()) {
      warnings.accept(
          failures.warning(
              new Origin(open.get(0).declaration(), ""),
              reason
                  + Words.list(open.stream().map(Variable::toString).toList())
                  + ", so the start value is used"));
    }
  }

  /** The first variable that each equation names. */
  private String names(List<Equation> equations) {
    List<String> names =
        written(equations)
            .flatMap(written -> Terms.symbols(written.left(), written.right()).stream().limit(1))
            .map(Symbol::toString)
            .toList();
    return names.isEmpty() ? "the model" : Words.list(names);
  }

  /** The initial equations of the flat model that some came from. */
  private Stream<Equation> written(List<Equation> equations) {
    Set<Origin> origins = Sets.newIdentityHashSet();
    equations.forEach(equation -> origins.add(equation.origin()));
    return dae.model().initialEquations().stream()
        .filter(written -> origins.contains(written.origin()));
  }
}
