package org.eix.simulation.internal.reduce;

import com.google.common.collect.Streams;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
 * @param loop the residual of each Real that depends on itself (appendix B), and the constraints if
 *     it does so through them
 */
public record DiscretePart(Map<Symbol, Term> values, Map<Symbol, Dae.Row> loop) {
  public static DiscretePart of(Dae dae) {
    List<Variable> variables = List.copyOf(dae.updates().keySet());
    var columns = new HashMap<Symbol, Integer>();
    variables.forEach(variable -> columns.put(variable, columns.size()));
    // The algebraic unknowns, which are solved together, count as one more variable.
    int algebraics = variables.size();
    List<Symbol> implicit = dae.unknowns().subList(dae.states(), dae.unknowns().size());
    implicit.forEach(unknown -> columns.put(unknown, algebraics));
    var uses = new ArrayList<int[]>();
    dae.updates()
        .values()
        .forEach(row -> uses.add(Blocks.columns(Terms.symbols(row.term()), columns)));
    uses.add(
        IntStream.of(
                Blocks.columns(
                    Terms.symbols(
                        dae.constraints().stream().map(Dae.Row::term).toArray(Term[]::new)),
                    columns))
            .filter(column -> column < algebraics)
            .toArray());
    var loop = new LinkedHashMap<Symbol, Dae.Row>();
    var chain = new HashMap<Symbol, Term>();
    for (List<Integer> block : Blocks.of(uses)) {
      int first = block.get(0);
      if (block.size() > 1 && block.contains(algebraics)) {
        Streams.forEachPair(implicit.stream(), dae.constraints().stream(), loop::put);
      } else if (block.size() == 1
          && first < algebraics
          && !Ints.contains(uses.get(first), first)) {
        chain.put(variables.get(first), dae.updates().get(variables.get(first)).term());
      }
    }
    Substitution sorted = Substitution.of(chain);
    loop.replaceAll((unknown, row) -> row.map(sorted));
    var values = new LinkedHashMap<Symbol, Term>();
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
