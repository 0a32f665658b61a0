package org.eix.modelica.compiler.internal.value;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.parse.Fault;

/** The built-in functions that make, measure and reduce arrays (sections 10.3 and 10.4). */
public final class ArrayFunctions {
  private ArrayFunctions() {}

  /** Empty if the name is not that of such a function. */
  public static Optional<Value> call(String name, Arguments given) {
    return Optional.ofNullable(
        switch (name) {
          case "ndims" -> Scalar.integer(given.only().shape().size());
          case "size" -> size(given);
          case "scalar" -> scalar(given.only());
          case "vector" -> vector(given.only());
          case "matrix" -> matrix(given.only());
          case "array" -> construct(given.all());
          case "zeros", "ones" -> fill(Scalar.integer("ones".equals(name) ? 1 : 0), given.from(0));
          case "fill" -> fill(given.get(0), given.from(1));
          case "identity" -> identity(given.only().scalar().whole());
          case "diagonal" -> diagonal(given.only().array());
          case "linspace" ->
              linspace(given.exactly(3).get(0), given.get(1), given.get(2).scalar().whole());
          case "transpose" -> transpose(given.only());
          case "symmetric" ->
              Array.fill(
                  given.only().shape(),
                  index -> Array.at(given.only(), index.stream().sorted().toList()));
          case "outerProduct" ->
              Arithmetic.binary(
                  "*", matrix(given.exactly(2).get(0)), transpose(matrix(given.get(1))));
          case "skew" -> skew(given.only());
          case "cross" -> Arithmetic.binary("*", skew(given.exactly(2).get(0)), given.get(1));
          case "cat" -> concatenate(given.get(0).scalar().whole(), given.from(1));
          case "promote" -> promote(given.exactly(2).get(0), given.get(1).scalar().whole());
          case "sum", "product" -> reduce(name, given.only().array().elements().toList());
          case "min", "max" ->
              reduce(
                  name,
                  given.all().size() == 1
                      ? given.only().array().elements().toList()
                      : given.exactly(2).all());
          default -> null;
        });
  }

  /** Applies sum, product, min or max. Only a sum may be of arrays. */
  public static Value reduce(String name, List<Value> values) {
    if ("sum".equals(name)) {
      List<Integer> shape = Array.of(values).shape();
      return Array.fill(
          shape.subList(1, shape.size()),
          index ->
              Arithmetic.sum(
                  values.stream().map(value -> Array.at(value, index).scalar()).toList()));
    }
    Stream<Scalar> scalars = values.stream().map(Value::scalar);
    if ("product".equals(name)) {
      return scalars.reduce(Scalar.integer(1), (a, b) -> Arithmetic.binary("*", a, b).scalar());
    }
    Operator operator = "min".equals(name) ? Operator.MIN : Operator.MAX;
    return scalars
        .reduce(
            (a, b) ->
                Scalar.from(operator.of(ordered(a), ordered(b)), a.type().common(b.type()), a, b))
        .orElseGet(
            () ->
                Scalar.constant(
                    operator == Operator.MIN ? Double.MAX_VALUE : -Double.MAX_VALUE, Type.REAL));
  }

  /** An array whose elements are of one type. */
  public static Value construct(List<Value> items) {
    Array array = Array.of(items);
    Optional<Type> type =
        array
            .elements()
            .filter(Scalar.class::isInstance)
            .map(element -> element.scalar().type())
            .reduce(Type::common);
    return type.isEmpty() ? array : array.map(element -> element.scalar().as(type.get()));
  }

  public static Value range(Scalar start, Scalar step, Scalar stop) {
    Type ends = start.type().common(stop.type());
    Type type = ends.isNumeric() ? ends.common(step.type()) : ends;
    if (type.equals(Type.STRING) || step.number() == 0) {
      throw new Misuse(Fault.TYPE, "a range needs numbers and a step other than 0");
    }
    double count = Math.floor((stop.number() - start.number()) / step.number() + 1e-12) + 1;
    return Array.fill(
        List.of((int) Math.max(0, count)),
        index ->
            Scalar.from(
                Terms.of(start.number() + index.get(0) * step.number()), type, start, step, stop));
  }

  /** Joins arrays along a dimension that counts from 1. */
  public static Value concatenate(int dimension, List<Value> arrays) {
    Array first = arrays.get(0).array();
    if (dimension < 1
        || dimension > first.shape().size()
        || dimension > 1
            && arrays.stream().anyMatch(array -> array.array().size() != first.size())) {
      throw new Misuse(
          Fault.SIZE,
          arrays.stream().map(Value::describe).collect(Collectors.joining(", "))
              + " cannot be joined along dimension "
              + dimension);
    }
    List<Value> items =
        dimension == 1
            ? arrays.stream().flatMap(array -> array.array().items().stream()).toList()
            : IntStream.range(0, first.size())
                .mapToObj(
                    i ->
                        concatenate(
                            dimension - 1,
                            arrays.stream().map(array -> array.array().items().get(i)).toList()))
                .toList();
    Array.requireFew(items.size());
    if (!items.isEmpty()) {
      return construct(items);
    }
    var shape = new ArrayList<>(first.shape());
    shape.set(
        dimension - 1,
        arrays.stream().mapToInt(array -> Iterables.get(array.shape(), dimension - 1, 0)).sum());
    return new Array(items, List.copyOf(shape));
  }

  /** Adds dimensions of size 1 at the end. */
  public static Value promote(Value value, int dimensions) {
    return value.shape().size() >= dimensions
        ? value
        : Array.fill(
            Stream.concat(value.shape().stream(), Stream.generate(() -> 1))
                .limit(dimensions)
                .toList(),
            index -> Array.at(value, index.subList(0, value.shape().size())));
  }

  static Value identity(int size) {
    return Array.fill(
        List.of(size, size), index -> Scalar.integer(index.get(0).equals(index.get(1)) ? 1 : 0));
  }

  private static Term ordered(Scalar value) {
    return value.type().equals(Type.STRING) ? value.as(Type.REAL).term() : value.term();
  }

  private static Value size(Arguments given) {
    Value sizes = Array.of(given.get(0).shape().stream().map(Scalar::integer).toList());
    return Indexing.apply(sizes, given.all().subList(1, given.all().size()));
  }

  private static Value fill(Value element, List<Value> sizes) {
    Value filled =
        Array.fill(sizes.stream().map(size -> size.scalar().whole()).toList(), index -> element);
    return filled.elements().findAny().isPresent()
        ? filled
        : Array.fill(
            Stream.concat(
                    sizes.stream().map(size -> size.scalar().whole()), element.shape().stream())
                .toList(),
            index -> element);
  }

  private static Value scalar(Value array) {
    requireShape(array, array.shape().stream().allMatch(size -> size == 1), "one element");
    return array.elements().findFirst().orElseThrow();
  }

  private static Value vector(Value array) {
    requireShape(
        array,
        array.shape().stream().filter(size -> size > 1).count() <= 1,
        "only one dimension above size 1");
    return Array.of(array.elements().toList());
  }

  private static Value matrix(Value array) {
    Value promoted = promote(array, 2);
    return Array.fill(promoted.shape().subList(0, 2), index -> scalar(Array.at(promoted, index)));
  }

  private static Value diagonal(Array vector) {
    return Array.fill(
        List.of(vector.size(), vector.size()),
        index ->
            Arithmetic.binary(
                "*",
                vector.items().get(index.get(0)).scalar(),
                Scalar.integer(index.get(0).equals(index.get(1)) ? 1 : 0)));
  }

  private static Value linspace(Value first, Value last, int count) {
    if (count < 2) {
      throw new Misuse(Fault.SIZE, "linspace needs at least 2 points");
    }
    return Array.fill(
        List.of(count),
        index ->
            Arithmetic.binary(
                "+",
                first.scalar(),
                Arithmetic.binary(
                    "*",
                    Arithmetic.binary("-", last, first),
                    Scalar.constant(index.get(0) / (count - 1.0), Type.REAL))));
  }

  private static Value transpose(Value array) {
    requireShape(array, array.shape().size() >= 2, "two dimensions");
    return Array.fill(
        Lists.reverse(array.shape().subList(0, 2)), index -> Array.at(array, Lists.reverse(index)));
  }

  private static Value skew(Value vector) {
    requireShape(vector, vector.shape().equals(List.of(3)), "three elements");
    return Array.fill(
        List.of(3, 3),
        index -> {
          int turn = Math.floorMod(index.get(1) - index.get(0), 3);
          return turn == 0
              ? Scalar.constant(0, Type.REAL)
              : Arithmetic.unary(
                  turn == 1 ? "-" : "+",
                  vector.array().items().get(3 - index.get(0) - index.get(1)));
        });
  }

  private static void requireShape(Value array, boolean fits, String needed) {
    if (!fits) {
      throw new Misuse(
          Fault.SIZE, "an array with " + needed + " is needed here, not " + array.describe());
    }
  }
}
