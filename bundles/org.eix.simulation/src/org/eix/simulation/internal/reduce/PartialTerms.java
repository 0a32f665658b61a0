package org.eix.simulation.internal.reduce;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.structure.Structure;
import org.eix.modelica.compiler.provisional.term.Operation;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;

/** Finds the variables that could be undefined without any step noticing. */
public final class PartialTerms {
  private PartialTerms() {}

  /**
   * Those whose equations are not defined for all numbers, and that the rows do not always need.
   */
  public static List<Term> unused(Dae dae) {
    var needed = new HashSet<Term>();
    dae.rows().forEach(row -> collectNeeded(row.term(), needed));
    Structure structure = dae.structure();
    var partial = new HashSet<Term>();
    Terms.walk(
        structure.equations().stream().flatMap(Equation::sides).toList(),
        term -> {
          if (isPartial(term) || term.operands().stream().anyMatch(partial::contains)) {
            partial.add(term);
          }
        });
    return Streams.zip(structure.unknowns().stream(), structure.equations().stream(), Map::entry)
        .filter(pair -> pair.getValue().sides().anyMatch(partial::contains))
        .map(pair -> dae.inline().apply(pair.getKey()))
        .filter(term -> !needed.contains(term))
        .toList();
  }

  private static void collectNeeded(Term term, Set<Term> needed) {
    if (needed.add(term) && term instanceof Operation operation) {
      term.operands().stream()
          .limit(operation.operator() == Operator.CHOOSE ? 1 : Long.MAX_VALUE)
          .forEach(operand -> collectNeeded(operand, needed));
    }
  }

  private static boolean isPartial(Term term) {
    if (!(term instanceof Operation operation)) {
      // A switch is undefined if what it compares is.
      return term.equals(Terms.UNDEFINED)
          || term instanceof Variable variable && variable.is(Variable.Trait.INTERNAL);
    }
    Term last = Iterables.getLast(term.operands());
    return switch (operation.operator()) {
      case SQRT, ASIN, ACOS, LOG, LOG10, CALL -> true;
      case DIVIDE -> !last.isConstant() || last.is(0);
      case POW ->
          !(last instanceof Term.Constant power && power.value() > 0 && power.value() % 1 == 0);
      default -> false;
    };
  }
}
