package org.eix.simulation.internal.reduce;

import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eix.modelica.compiler.provisional.term.Substitution;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;

/**
 * The equations of the discrete variables, sorted so that one pass gives a whole chain its values.
 *
 * @param values in terms of the switches, the values before the event, and the variables that
 *     depend on themselves
 * @param loop the residual of each Real that depends on itself (appendix B)
 */
public record DiscretePart(Map<Symbol, Term> values, Map<Symbol, Dae.Row> loop) {
  public static DiscretePart of(Dae dae) {
    List<Variable> variables = List.copyOf(dae.updates().keySet());
    var columns = new HashMap<Symbol, Integer>();
    variables.forEach(variable -> columns.put(variable, columns.size()));
    List<int[]> uses =
        dae.updates().values().stream()
            .map(row -> Blocks.columns(Terms.symbols(row.term()), columns))
            .toList();
    var chain = new HashMap<Symbol, Term>();
    for (List<Integer> block : Blocks.of(uses)) {
      int first = block.get(0);
      if (block.size() == 1 && !Ints.contains(uses.get(first), first)) {
        chain.put(variables.get(first), dae.updates().get(variables.get(first)).term());
      }
    }
    Substitution sorted = Substitution.of(chain);
    var values = new LinkedHashMap<Symbol, Term>();
    var loop = new LinkedHashMap<Symbol, Dae.Row>();
    dae.updates()
        .forEach(
            (variable, row) -> {
              if (chain.containsKey(variable) || variable.is(Variable.Trait.WHOLE)) {
                values.put(variable, sorted.apply(row.term()));
              } else {
                loop.put(variable, row.map(term -> Terms.minus(variable, sorted.apply(term))));
              }
            });
    return new DiscretePart(values, loop);
  }
}
