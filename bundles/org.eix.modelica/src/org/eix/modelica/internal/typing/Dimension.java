package org.eix.modelica.internal.typing;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A dimension of an array.
 *
 * @param index the type of its subscripts, which is unknown unless it is declared
 */
public record Dimension(Optional<Integer> size, BaseType index) {
  public static final Dimension UNKNOWN = of(Optional.empty());

  static Dimension of(Optional<Integer> size) {
    return new Dimension(size, BaseType.Simple.UNKNOWN);
  }

  public static Dimension of(int size) {
    return of(Optional.of(size));
  }

  /** That which a type spans, if it is Boolean or an enumeration. */
  static Optional<Dimension> spannedBy(BaseType type) {
    if (type instanceof BaseType.Enumerated enumeration) {
      return Optional.of(new Dimension(Optional.of(enumeration.literals().size()), type));
    }
    return type == BaseType.Simple.BOOLEAN
        ? Optional.of(new Dimension(Optional.of(2), type))
        : Optional.empty();
  }

  /** Whether the two may be of the same size. */
  boolean fits(Dimension other) {
    return size.isEmpty() || other.size.isEmpty() || size.equals(other.size);
  }

  /** Whether two arrays may be of the same size. */
  public static boolean fit(List<Dimension> first, List<Dimension> second) {
    return first.size() == second.size()
        && IntStream.range(0, first.size()).allMatch(i -> first.get(i).fits(second.get(i)));
  }

  /** What is known of a size that two arrays share. */
  static List<Dimension> shared(List<Dimension> first, List<Dimension> second) {
    return Streams.zip(first.stream(), second.stream(), (a, b) -> a.size.isPresent() ? a : b)
        .toList();
  }

  /** The dimensions of an array whose elements are arrays. */
  public static List<Dimension> nested(List<Dimension> outer, List<Dimension> inner) {
    return outer.isEmpty() ? inner : Stream.concat(outer.stream(), inner.stream()).toList();
  }

  /** For a message: "[2, :]", or nothing for a scalar. */
  public static String describe(List<Dimension> shape) {
    return shape.isEmpty() ? "" : shape.toString();
  }

  @Override
  public String toString() {
    return size.map(String::valueOf).orElse(":");
  }
}
