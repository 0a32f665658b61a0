package org.eix.modelica.compiler.internal.external;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.provisional.parse.Fault;

/** One call of an external function: its arguments in the order of C, and what it gives back. */
public final class ExternalCall {
  private final String function;
  private final List<Supplier<Value>> arguments;
  private final Site site;
  private final Map<Integer, Value> written = new HashMap<>();
  private Optional<Value> result = Optional.empty();

  /** An argument is evaluated only if the function reads it, as an output has no value yet. */
  public ExternalCall(String function, List<Supplier<Value>> arguments, Site site) {
    this.function = function;
    this.arguments = List.copyOf(arguments);
    this.site = site;
  }

  /** The name that it has in C. */
  public String function() {
    return function;
  }

  public Optional<Value> result() {
    return result;
  }

  /** What the function has written into an argument, counted from 0. */
  public Optional<Value> written(int position) {
    return Optional.ofNullable(written.get(position));
  }

  Site site() {
    return site;
  }

  Value argument(int position) {
    if (position >= arguments.size()) {
      throw new Misuse(
          Fault.ARGUMENTS, function + " takes more arguments than it is declared with");
    }
    return arguments.get(position).get();
  }

  String text(int position) {
    return argument(position).scalar().string();
  }

  int integer(int position) {
    return argument(position).scalar().whole();
  }

  boolean truth(int position) {
    return argument(position).scalar().as(Type.BOOLEAN).number() != 0;
  }

  int[] integers(int position) {
    return argument(position).scalars().mapToInt(Scalar::whole).toArray();
  }

  <T> T object(int position, Class<T> type) {
    if (argument(position) instanceof ExternalObject object && type.isInstance(object.content())) {
      return type.cast(object.content());
    }
    throw new Misuse(Fault.TYPE, function + " does not take " + argument(position).describe());
  }

  void give(Value value) {
    result = Optional.of(value);
  }

  void write(int position, Value value) {
    written.put(position, value);
  }

  static Scalar real(double number) {
    return Scalar.constant(number, Type.REAL);
  }

  static Array reals(DoubleStream numbers) {
    return Array.of(numbers.mapToObj(ExternalCall::real).toList());
  }
}
