package org.eix.simulation.internal.reduce;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;

/**
 * Rewrites a block of equations with semiLinear(), which leaves the slope at a junction open while
 * nothing flows. Between two parts it is then the one upstream of a positive flow, as section
 * 3.7.4.5 recommends. At any other junction it is the mean of those around.
 */
final class ZeroFlow {
  /** Below these, flows and the rest of a balance are taken for the rounding of zero. */
  private static final double NO_FLOW = 1e-12;

  private static final double NO_REST = 1e-6;

  private final Set<Term> unknowns;
  private final List<Equation> equations;

  /** For each unknown that equals a semiLinear(), the first equation that says so. */
  private final Map<Term, Definition> definitions = new HashMap<>();

  private record Definition(int equation, Term unknown, SemiLinear value) {}

  private ZeroFlow(List<Symbol> unknowns, List<Equation> equations) {
    this.unknowns = Set.copyOf(unknowns);
    this.equations = new ArrayList<>(equations);
  }

  static List<Equation> determined(List<Symbol> unknowns, List<Equation> equations) {
    var block = new ZeroFlow(unknowns, equations);
    var balances = new ArrayList<Integer>();
    var later = new ArrayList<Definition>();
    for (int i = 0; i < equations.size(); i++) {
      Optional<Definition> found = block.definition(i);
      if (found.isEmpty()) {
        balances.add(i);
      } else if (block.definitions.putIfAbsent(found.get().unknown(), found.get()) != null) {
        later.add(found.get());
      }
    }
    // A chain may be written in any order, so that a link fits only after another.
    boolean joined = true;
    while (joined) {
      joined = later.removeIf(block::join);
    }
    balances.forEach(block::settle);
    return block.equations;
  }

  private Optional<Definition> definition(int index) {
    Map<Term, Double> parts = Sums.weights(equations.get(index).residual());
    List<Term> terms = List.copyOf(parts.keySet());
    for (int i = 0; i < 2 && terms.size() == 2; i++) {
      Term unknown = terms.get(i);
      Term other = terms.get(1 - i);
      if (unknowns.contains(unknown)) {
        return SemiLinear.of(-parts.get(other) / parts.get(unknown), other)
            .map(value -> new Definition(index, unknown, value));
      }
    }
    return Optional.empty();
  }

  /** Makes one link of two that share a slope, and says whether it could. */
  private boolean join(Definition second) {
    Definition first = definitions.get(second.unknown());
    SemiLinear a = first.value();
    Optional<SemiLinear> like = second.value().like(a);
    boolean follows = like.filter(b -> isShared(a.backward(), b.forward())).isPresent();
    if (!follows && like.filter(b -> isShared(a.forward(), b.backward())).isEmpty()) {
      return false;
    }
    SemiLinear b = like.orElseThrow();
    var both =
        new SemiLinear(
            a.weight(), a.flow(), (follows ? a : b).forward(), (follows ? b : a).backward());
    definitions.put(first.unknown(), new Definition(first.equation(), first.unknown(), both));
    replace(first.equation(), first.unknown(), both.term());
    replace(second.equation(), follows ? a.backward() : a.forward(), both.upstream());
    return true;
  }

  private boolean isShared(Term slope, Term other) {
    return slope.equals(other) && unknowns.contains(slope);
  }

  /** If an equation is the balance of a junction, it gives the mean while nothing flows. */
  private void settle(int index) {
    Term residual = equations.get(index).residual();
    var links = new ArrayList<SemiLinear>();
    var rest = new ArrayList<Term>();
    Sums.weights(residual)
        .forEach(
            (part, weight) ->
                Optional.ofNullable(definitions.get(part))
                    .map(Definition::value)
                    .or(() -> SemiLinear.of(weight, part))
                    .ifPresentOrElse(links::add, () -> rest.add(Terms.times(weight, part))));
    if (links.isEmpty()
        || links.size() == 1
            && !Collections.disjoint(unknowns, Terms.symbols(links.get(0).flow()))) {
      return;
    }
    List<Term> shared =
        Stream.of(links.get(0).forward(), links.get(0).backward())
            .filter(
                slope ->
                    unknowns.contains(slope) && links.stream().allMatch(link -> has(link, slope)))
            .toList();
    if (shared.size() == 1 && !Terms.symbols(Terms.sum(rest)).contains(shared.get(0))) {
      Term slope = shared.get(0);
      Term around =
          Terms.sum(
              links.stream()
                  .map(link -> link.forward().equals(slope) ? link.backward() : link.forward())
                  .toList());
      Term flows = Terms.sum(links.stream().map(link -> Operator.ABS.of(link.flow())).toList());
      Term still =
          Terms.and(
              Operator.LESS.of(flows, Terms.of(NO_FLOW)),
              Operator.LESS.of(Operator.ABS.of(Terms.sum(rest)), Terms.of(NO_REST)));
      Term offMean = Terms.minus(slope, Terms.times(1.0 / links.size(), around));
      replace(index, Terms.ZERO, Terms.choose(still, offMean, residual));
    }
  }

  private static boolean has(SemiLinear link, Term slope) {
    return link.forward().equals(slope) || link.backward().equals(slope);
  }

  private void replace(int index, Term left, Term right) {
    equations.set(
        index, new Equation(left, right, Equation.Kind.CONTINUOUS, equations.get(index).origin()));
  }
}
