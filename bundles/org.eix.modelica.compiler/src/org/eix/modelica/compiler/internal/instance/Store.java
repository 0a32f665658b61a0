package org.eix.modelica.compiler.internal.instance;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.syntax.Variability;

/** The values that an algorithm has assigned so far. */
final class Store {
  private final Map<Variable, Scalar> values = new LinkedHashMap<>();

  Map<Variable, Scalar> values() {
    return values;
  }

  Store copy() {
    var copy = new Store();
    copy.values.putAll(values);
    return copy;
  }

  /** A value with its variables replaced by what they hold now. */
  Value load(Value value) {
    return value.mapScalars(
        scalar ->
            scalar.term() instanceof Variable variable
                ? read(variable, scalar.type()).orElse(scalar)
                : scalar);
  }

  /** Takes over the values of another store where a condition holds. */
  void merge(Scalar condition, Store other) {
    var assigned = new LinkedHashMap<>(values);
    assigned.putAll(other.values);
    assigned.forEach(
        (variable, either) -> {
          Scalar own = read(variable, either.type()).orElseThrow();
          Scalar value = other.read(variable, either.type()).orElseThrow();
          if (own.term().equals(Terms.UNDEFINED)) {
            values.put(variable, value);
          } else if (!own.equals(value) && !value.term().equals(Terms.UNDEFINED)) {
            values.put(variable, Scalar.choose(condition, value, own));
          }
        });
  }

  private Optional<Scalar> read(Variable variable, Type type) {
    Scalar assigned = values.get(variable);
    return assigned == null && variable.is(Variable.Trait.LOCAL)
        ? Optional.of(new Scalar(variable.start(), type, Variability.CONSTANT))
        : Optional.ofNullable(assigned);
  }
}
