package org.eix.simulation.internal.reduce;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.structure.Structure;
import org.eix.modelica.compiler.provisional.term.Affine;
import org.eix.modelica.compiler.provisional.term.Substitution;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;

/** Makes the system for the integrator from a model's matched equations. */
public final class Reduction {
  private Reduction() {}

  public static Dae reduce(Structure structure) {
    var definitions = new HashMap<Symbol, Term>();
    var updates = new LinkedHashMap<Variable, Dae.Row>();
    var unknowns = new ArrayList<Symbol>(structure.states());
    var residuals = new ArrayList<Equation>();
    var origins = new HashMap<Symbol, Origin>();
    boolean flows = SemiLinear.occursIn(structure.equations());
    for (List<Integer> block : Blocks.of(structure.incidence())) {
      List<Symbol> own = block.stream().map(structure.unknowns()::get).toList();
      List<Equation> equations = block.stream().map(structure.equations()::get).toList();
      Streams.forEachPair(
          own.stream(),
          equations.stream(),
          (unknown, equation) -> origins.put(unknown, equation.origin()));
      if (equations.get(0).kind() == Equation.Kind.CONTINUOUS) {
        var torn = new Tearing(own, flows ? ZeroFlow.determined(own, equations) : equations);
        definitions.putAll(torn.definitions());
        unknowns.addAll(torn.left());
        residuals.addAll(torn.residuals());
      } else {
        updates.put(
            (Variable) own.get(0),
            new Dae.Row(update(own, equations.get(0)), equations.get(0).origin()));
      }
    }
    Substitution explicit = Substitution.of(definitions);
    updates.replaceAll((variable, row) -> row.map(explicit));
    Stream<Dae.Row> derivatives =
        structure.states().stream()
            .map(Symbol.Derivative::new)
            .map(derivative -> new Dae.Row(explicit.apply(derivative), origins.get(derivative)));
    Stream<Dae.Row> constraints =
        residuals.stream()
            .map(equation -> new Dae.Row(explicit.apply(equation.residual()), equation.origin()));
    UnaryOperator<Term> inline = term -> explicit.apply(structure.aliases().apply(term));
    return Kinks.withoutEvents(
        new Dae(
            structure,
            unknowns,
            structure.states().size(),
            Stream.concat(derivatives, constraints).toList(),
            updates,
            structure.model().switches().stream().map(change -> change.map(inline)).toList(),
            inline));
  }

  private static Term update(List<Symbol> block, Equation equation) {
    Symbol unknown = block.get(0);
    if (equation.kind() == Equation.Kind.ASSIGNMENT) {
      return equation.right();
    }
    return Affine.of(equation.residual(), unknown)
        .filter(form -> block.size() == 1)
        .map(Affine::root)
        .orElseThrow(
            () ->
                new ModelicaException(
                    equation.origin().node(),
                    Fault.SINGULAR,
                    "this equation"
                        + equation.origin().in()
                        + " cannot be solved for the discrete variable "
                        + unknown));
  }
}
