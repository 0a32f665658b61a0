package org.eix.simulation;

import com.google.common.base.Suppliers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.FlatModel;
import org.eix.modelica.compiler.provisional.structure.Structure;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;

/** Finds the terms for the columns of the results. */
final class Recordable {
  private Recordable() {}

  /** The model's outputs and what is asked for, by name and in that order. */
  static Map<String, Term> choose(Structure structure, List<String> requests) {
    var variables = new LinkedHashMap<String, Term>();
    var chosen = new LinkedHashMap<String, Term>();
    for (Variable variable : structure.model().variables()) {
      if (!variable.is(Variable.Trait.INTERNAL)
          && !variable.is(Variable.Trait.PARAMETER)
          && variable.glossary().isEmpty()) {
        variables.put(variable.toString(), variable);
        if (variable.is(Variable.Trait.OUTPUT)) {
          chosen.put(variable.toString(), variable);
        }
      }
    }
    chosen.putAll(structure.model().parameters().outputs());
    Supplier<Map<String, Term>> others = Suppliers.memoize(() -> others(structure.model()));
    for (String name :
        Selection.choose(requests, variables.keySet(), () -> others.get().keySet())) {
      chosen.put(name, variables.containsKey(name) ? variables.get(name) : others.get().get(name));
    }
    return chosen;
  }

  /** The parameters, and the derivatives that the equations name. */
  private static Map<String, Term> others(FlatModel model) {
    var others = new LinkedHashMap<>(model.parameters().all());
    Terms.walk(
        model.equations().stream().flatMap(Equation::sides).toList(),
        term -> {
          if (term instanceof Symbol.Derivative derivative) {
            others.put(derivative.toString(), derivative);
          }
        });
    return others;
  }
}
