package org.eix.simulation.internal.reduce;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.Switch;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Variable;

/**
 * The equations at the start (section 8.6), in the order in which they can be solved.
 *
 * @param redundant the equations that have nothing left to determine, and must hold all the same
 * @param assumed what no equation determines, and takes its start value though that is not fixed
 */
public record InitialProblem(
    List<Step> steps, List<Equation> redundant, List<Variable> assumed, boolean hasHomotopy) {
  /** What is solved at once. */
  public sealed interface Step {
    Stream<Symbol> unknowns();
  }

  /** An unknown that one equation gives. */
  public record Assignment(Symbol unknown, Term value) implements Step {
    @Override
    public Stream<Symbol> unknowns() {
      return Stream.of(unknown);
    }
  }

  /**
   * Unknowns that must be found by iteration.
   *
   * @param guesses for all of them
   * @param wholes the value of each that is no Real and no switch
   * @param reals a residual for each of the others
   */
  public record Loop(
      Map<Symbol, Term> guesses,
      List<Switch> switches,
      Map<Symbol, Term> wholes,
      Map<Symbol, Dae.Row> reals)
      implements Step {
    @Override
    public Stream<Symbol> unknowns() {
      return guesses.keySet().stream();
    }
  }

  public static InitialProblem of(Dae dae) {
    return new InitialSorting(dae).problem();
  }
}
