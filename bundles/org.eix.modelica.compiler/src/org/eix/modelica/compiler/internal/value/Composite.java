package org.eix.modelica.compiler.internal.value;

import com.google.common.collect.Maps;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Fault;

/** A value with named elements: a record, a connector, or any other instance of a class. */
public non-sealed interface Composite extends Value {
  /** In the order of their declarations. */
  Set<String> names();

  /** Throws a {@link Misuse} if there is no such element. */
  Value get(String name);

  /** Its class, if it has one. That of an operator record tells what its operators do. */
  default Optional<Scope> type() {
    return Optional.empty();
  }

  /** A record of this one's form, with other values. */
  default Composite copy(Function<String, Value> element) {
    return new Copy(describe(), type(), Maps.toMap(names(), element::apply));
  }

  @Override
  default Stream<Scalar> scalars() {
    return names().stream().map(this::get).flatMap(Value::scalars);
  }

  @Override
  default Value mapScalars(UnaryOperator<Scalar> function) {
    return copy(name -> get(name).mapScalars(function));
  }

  /** A record that is no component. */
  record Copy(String describe, Optional<Scope> type, Map<String, Value> fields)
      implements Composite {
    @Override
    public Set<String> names() {
      return fields.keySet();
    }

    @Override
    public Value get(String name) {
      return Optional.ofNullable(fields.get(name))
          .orElseThrow(() -> new Misuse(Fault.TYPE, describe + " has no element " + name));
    }
  }
}
