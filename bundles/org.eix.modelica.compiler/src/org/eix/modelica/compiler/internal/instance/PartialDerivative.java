package org.eix.modelica.compiler.internal.instance;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.term.Gradients;
import org.eix.modelica.compiler.provisional.term.Substitution;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.syntax.DerivativeBody;
import org.eix.modelica.provisional.syntax.Variability;

/** Calls a function that is declared as {@code der(f, x)}, by differentiating the terms of f. */
final class PartialDerivative {
  private PartialDerivative() {}

  /** Takes what calls f on some inputs. */
  static List<Value> outputs(
      DerivativeBody body,
      Map<String, Value> inputs,
      Function<Map<String, Value>, List<Value>> function) {
    var free = new LinkedHashMap<>(inputs);
    var symbols = new HashMap<String, Variable>();
    var points = new HashMap<Variable, Term>();
    for (String name : Set.copyOf(body.getVariables())) {
      if (!(inputs.get(name) instanceof Scalar point)) {
        throw Misuse.unsupported("derivatives by an input that is not given as a scalar");
      }
      var symbol = new Variable(name, body);
      symbols.put(name, symbol);
      points.put(symbol, point.as(Type.REAL).term());
      free.put(name, new Scalar(symbol, Type.REAL, Variability.CONTINUOUS));
    }
    Scalar[] operands = inputs.values().stream().flatMap(Value::scalars).toArray(Scalar[]::new);
    UnaryOperator<Scalar> slope =
        value -> {
          Term term = value.as(Type.REAL).term();
          for (String name : body.getVariables()) {
            Variable by = symbols.get(name);
            term = new Gradients(by::equals).of(term).getOrDefault(by, Terms.ZERO);
          }
          return Scalar.from(Substitution.of(points).apply(term), Type.REAL, operands);
        };
    return function.apply(free).stream().map(output -> output.mapScalars(slope)).toList();
  }
}
