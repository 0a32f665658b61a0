package org.eix.modelica.compiler.internal.value;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eix.modelica.provisional.parse.Fault;

/** What an expression gives: a scalar, an array, or something with named elements. */
public sealed interface Value permits Scalar, Array, Composite {
  /** The sizes of its dimensions. */
  default List<Integer> shape() {
    return List.of();
  }

  /** An empty array that is made of no elements does not know their dimensions, and fits any. */
  default boolean hasShape(List<Integer> sizes) {
    List<Integer> own = shape();
    return own.equals(sizes)
        || own.indexOf(0) == own.size() - 1
            && !own.isEmpty()
            && own.size() < sizes.size()
            && sizes.subList(0, own.size()).equals(own);
  }

  /** Applies a function to each element of an array, or else to the value itself. */
  default Value map(UnaryOperator<Value> function) {
    return function.apply(this);
  }

  /** The elements of an array, with the last index running fastest; or else the value itself. */
  default Stream<Value> elements() {
    return Stream.of(this);
  }

  /** All scalars in it, also those in records. */
  Stream<Scalar> scalars();

  /** A copy with each scalar replaced, also those in records. */
  Value mapScalars(UnaryOperator<Scalar> function);

  /** For a message: "Real[3]". */
  String describe();

  default Scalar scalar() {
    throw new Misuse(Fault.SIZE, "a scalar is needed here, not " + describe());
  }

  default Array array() {
    throw new Misuse(Fault.SIZE, "an array is needed here, not " + describe());
  }

  /** Combines the corresponding scalars of two values of the same form. */
  static Value zip(Value left, Value right, BinaryOperator<Scalar> function) {
    if (left instanceof Scalar a && right instanceof Scalar b) {
      return function.apply(a, b);
    }
    if (left instanceof Array a && right instanceof Array b && a.shape().equals(b.shape())) {
      return a.with(
          Streams.zip(a.items().stream(), b.items().stream(), (x, y) -> zip(x, y, function))
              .toList());
    }
    if (left.hasShape(right.shape()) != right.hasShape(left.shape())) {
      return left.hasShape(right.shape()) ? right : left;
    }
    if (left instanceof Composite a
        && right instanceof Composite b
        && a.names().equals(b.names())) {
      return a.copy(name -> zip(a.get(name), b.get(name), function));
    }
    throw new Misuse(
        left.shape().equals(right.shape()) ? Fault.TYPE : Fault.SIZE,
        left.describe() + " and " + right.describe() + " do not go together");
  }

  /** Visits the corresponding scalars of two values of the same form. */
  static void pair(Value left, Value right, BiConsumer<Scalar, Scalar> visitor) {
    zip(
        left,
        right,
        (a, b) -> {
          visitor.accept(a, b);
          return a;
        });
  }
}
