package org.eix.modelica.compiler.internal.value;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.Stream;
import org.eix.common.Numbers;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.parse.Fault;

/** Takes elements and slices of arrays (section 10.5). */
public final class Indexing {
  private Indexing() {}

  /** Each subscript is a scalar or a vector. A scalar may vary with time. */
  public static Value apply(Value array, List<Value> subscripts) {
    if (subscripts.size() > array.shape().size()) {
      throw new Misuse(Fault.SIZE, "too many subscripts for " + array.describe());
    }
    if (subscripts.isEmpty()) {
      return array;
    }
    List<Value> rest = subscripts.subList(1, subscripts.size());
    if (subscripts.get(0) instanceof Array slice) {
      return slice.size() == 0
          ? emptySlice(array, subscripts)
          : Array.of(
              slice.items().stream()
                  .map(
                      index ->
                          apply(array, Lists.asList(index.scalar(), rest.toArray(Value[]::new))))
                  .toList());
    }
    Scalar index = subscripts.get(0).scalar();
    if (!index.term().isConstant()) {
      return varying(array.array(), subscripts);
    }
    double offset = ((Term.Constant) offset(index)).value();
    requireWithin(offset, array.array().size());
    return apply(array.array().items().get((int) offset), rest);
  }

  /** Takes an index that counts from 0. */
  public static void requireWithin(double offset, int size) {
    if (!(offset >= 0 && offset < size)) {
      throw new Misuse(
          Fault.SIZE,
          "the subscript " + Numbers.brief(offset + 1) + " is outside the range 1 to " + size);
    }
  }

  /** How many items come before the one that a subscript names. */
  public static Term offset(Scalar index) {
    if (index.type().equals(Type.REAL) || index.type().equals(Type.STRING)) {
      throw new Misuse(Fault.TYPE, "a subscript cannot be " + index.type());
    }
    return index.type().equals(Type.BOOLEAN) ? index.term() : Terms.minus(index.term(), Terms.ONE);
  }

  /** The same for a subscript that must be known before the simulation starts. */
  public static int knownOffset(Scalar index) {
    return (int) Scalar.from(offset(index), Type.INTEGER, index).number();
  }

  private static Value emptySlice(Value array, List<Value> subscripts) {
    return new Array(
        List.of(),
        Stream.concat(
                subscripts.stream().flatMap(subscript -> subscript.shape().stream()),
                array.shape().stream().skip(subscripts.size()))
            .toList());
  }

  /** All leading scalar subscripts become one position, so that a table is searched once. */
  private static Value varying(Array array, List<Value> subscripts) {
    List<Scalar> leading =
        subscripts.stream().takeWhile(Scalar.class::isInstance).map(Value::scalar).toList();
    List<Value> choices = List.of(array);
    Term position = Terms.ZERO;
    for (int i = 0; i < leading.size(); i++) {
      int size = array.shape().get(i);
      Term offset = offset(leading.get(i));
      Term outside =
          Terms.or(
              Operator.LESS.of(offset, Terms.ZERO), Operator.LESS.of(Terms.of(size - 1), offset));
      position =
          i == 0
              ? offset
              : Terms.choose(
                  outside, Terms.UNDEFINED, Terms.plus(Terms.times(size, position), offset));
      choices = choices.stream().flatMap(choice -> choice.array().items().stream()).toList();
    }
    if (choices.isEmpty()) {
      throw new Misuse(Fault.SIZE, "an empty array has no element to choose");
    }
    List<Value> rest = subscripts.subList(leading.size(), subscripts.size());
    return select(
        Scalar.from(position, Type.INTEGER, leading.toArray(Scalar[]::new)),
        choices.stream().map(choice -> apply(choice, rest)).toList());
  }

  private static Value select(Scalar position, List<Value> choices) {
    Value first = choices.get(0);
    if (first instanceof Composite record) {
      return record.copy(
          name ->
              select(
                  position,
                  choices.stream().map(choice -> ((Composite) choice).get(name)).toList()));
    }
    if (first instanceof Array) {
      return Array.fill(
          first.shape(),
          index ->
              select(position, choices.stream().map(choice -> Array.at(choice, index)).toList()));
    }
    List<Scalar> scalars = choices.stream().map(Value::scalar).toList();
    List<Term> terms = scalars.stream().map(Scalar::term).toList();
    return Scalar.from(
        first.scalar().type().equals(Type.STRING)
            ? Texts.select(position.term(), terms)
            : Terms.select(position.term(), terms),
        first.scalar().type(),
        Stream.concat(Stream.of(position), scalars.stream()).toArray(Scalar[]::new));
  }
}
