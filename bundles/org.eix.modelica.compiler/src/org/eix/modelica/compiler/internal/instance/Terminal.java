package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.syntax.Variability;

/** What one side of a connection names (section 9.1). */
public sealed interface Terminal {
  /** The terminals along its first dimension, if it is known to have one. */
  default Optional<List<Terminal>> items() {
    return Optional.empty();
  }

  /** A conditional component that is not there. */
  enum Nothing implements Terminal {
    ABSENT
  }

  /** The terminals in each element of an array. */
  record Row(List<Terminal> terminals) implements Terminal {
    @Override
    public Optional<List<Terminal>> items() {
      return Optional.of(terminals);
    }
  }

  /** A component, or some of its elements. */
  record Port(Part part, Value value) implements Terminal {
    /** The whole of the component that a name means. */
    public static Port of(Part part) {
      return new Port(part.meant(), part.meant().value());
    }

    @Override
    public Optional<List<Terminal>> items() {
      return value instanceof Array array
          ? Optional.of(array.items().stream().<Terminal>map(item -> new Port(part, item)).toList())
          : Optional.empty();
    }

    /** A new element like this one, which is no array, for an expandable connector. */
    public Port copy(String name) {
      if (value instanceof Instance instance) {
        return new Port(part, instance.sibling(name));
      }
      Scalar scalar = value.scalar();
      var variable = new Variable(name, part.member().node());
      if (!scalar.type().equals(Type.REAL)) {
        variable.add(Variable.Trait.DISCRETE);
        variable.setStart(scalar.type().literals().isEmpty() ? Terms.ZERO : Terms.ONE);
      }
      if (scalar.type().equals(Type.STRING)) {
        variable.setGlossary(part.owner().effects().glossary());
      }
      part.owner().effects().add(variable);
      return new Port(
          part,
          new Scalar(
              variable,
              scalar.type(),
              scalar.type().equals(Type.REAL) ? Variability.CONTINUOUS : Variability.DISCRETE));
    }
  }

  /**
   * An element of an expandable connector, which may be neither declared nor present yet.
   *
   * @param index the subscripts that have been applied, counting from 0
   * @param subscripts those that are still to be applied, each empty for a colon
   * @param rest follows the name further, if it goes on
   */
  record Signal(
      Instance bus,
      String name,
      List<Integer> index,
      List<Optional<Value>> subscripts,
      Optional<Function<Port, Terminal>> rest)
      implements Terminal {
    /** One item along its next dimension. */
    public Signal at(int offset) {
      return new Signal(
          bus,
          name,
          ImmutableList.<Integer>builder().addAll(index).add(offset).build(),
          subscripts.stream().skip(1).toList(),
          rest);
    }

    @Override
    public String toString() {
      return bus.name() + "." + name + Part.subscripts(index);
    }
  }
}
