package org.eix.modelica.compiler.internal.value;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.eix.common.provisional.Words;
import org.eix.modelica.provisional.parse.Fault;

/** The arguments of a call of a built-in function. */
public record Arguments(String function, List<Value> all, Map<String, Value> named) {
  public Arguments exactly(int count) {
    if (all.size() != count) {
      throw new Misuse(Fault.ARGUMENTS, function + " takes " + Words.count(count, "argument"));
    }
    return this;
  }

  public Value only() {
    return exactly(1).get(0);
  }

  public Value get(int index) {
    return from(index).get(0);
  }

  /** One or more, from a position on. */
  public List<Value> from(int index) {
    if (index >= all.size()) {
      throw new Misuse(
          Fault.ARGUMENTS, function + " needs at least " + Words.count(index + 1L, "argument"));
    }
    return all.subList(index, all.size());
  }

  /** One that may be given by position or by name. */
  public Optional<Value> find(int index, String name) {
    return index < all.size() ? Optional.of(all.get(index)) : Optional.ofNullable(named.get(name));
  }

  public Value get(int index, String name) {
    return find(index, name)
        .orElseThrow(() -> new Misuse(Fault.ARGUMENTS, function + " needs the argument " + name));
  }

  /** Applies a function of some scalars, to arrays of one size element by element. */
  public Value elementwise(int count, Function<List<Scalar>, Scalar> scalars) {
    List<Value> arrays = exactly(count).all.stream().filter(Array.class::isInstance).toList();
    List<Integer> shape = Array.of(arrays).shape();
    return Array.fill(
        shape.subList(1, shape.size()),
        index ->
            scalars.apply(
                all.stream()
                    .map(
                        value -> (value instanceof Array ? Array.at(value, index) : value).scalar())
                    .toList()));
  }

  /** Applies a function of two scalars, to arrays element by element. */
  public Value pairwise(BinaryOperator<Scalar> scalars) {
    return elementwise(2, pair -> scalars.apply(pair.get(0), pair.get(1)));
  }
}
