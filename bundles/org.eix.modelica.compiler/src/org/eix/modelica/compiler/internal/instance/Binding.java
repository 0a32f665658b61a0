package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Composite;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.provisional.lookup.Modifier;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Modification;

/**
 * Where a component gets its value from.
 *
 * @param overrides what is said about its elements from further out, which goes before this value
 * @param pieces gives an element of the value without the others, if it is written as an expression
 */
record Binding(
    Supplier<Value> value,
    EObject where,
    Modifier overrides,
    Optional<Function<List<Integer>, Value>> pieces) {
  Binding(Supplier<Value> value, EObject where, Modifier overrides) {
    this(value, where, overrides, Optional.empty());
  }

  /** The outermost value in a modifier. */
  static Optional<Binding> of(Modifier modifier, Effects effects) {
    List<Modifier.Layer> layers = modifier.layers();
    for (int i = 0; i < layers.size(); i++) {
      Modifier.Layer layer = layers.get(i);
      if (layer.hasValue()) {
        var outer = new Modifier(layers.subList(0, i));
        return layer
            .modification()
            .map(Modification::getValue)
            .map(
                expression ->
                    written(expression, layer.scope(), effects).at(layer.positions()).under(outer));
      }
    }
    return Optional.empty();
  }

  private static Binding written(Expression expression, Scope scope, Effects effects) {
    return new Binding(
        () -> Instance.of(scope, effects).evaluate(expression, scope),
        expression,
        Modifier.NONE,
        Optional.of(
            index -> Pieces.at(Instance.of(scope, effects).evaluator(scope), expression, index)));
  }

  /** The share of one element of an array. */
  Binding at(List<Modifier.Position> positions) {
    if (positions.isEmpty()) {
      return this;
    }
    List<Integer> first = Lists.transform(positions, Modifier.Position::index);
    return new Binding(
        () -> Misuse.located(where, () -> share(positions, first)),
        where,
        overrides.at(positions),
        pieces.map(
            piece -> index -> piece.apply(ImmutableList.copyOf(Iterables.concat(first, index)))));
  }

  /**
   * The whole may depend on this very share, if the components of an array refer to one another.
   */
  private Value share(List<Modifier.Position> positions, List<Integer> index) {
    try {
      return share(value.get(), positions);
    } catch (ModelicaException e) {
      if (pieces.isEmpty() || !Fault.CYCLE.code().equals(e.diagnostic().code())) {
        throw e;
      }
      return pieces.get().apply(index);
    }
  }

  /** The binding of an element of the record that this one is for. */
  Binding element(String name, Effects effects) {
    Modifier outer = overrides.children().getOrDefault(name, Modifier.NONE);
    return of(outer, effects)
        .orElseGet(
            () ->
                new Binding(
                    () -> Misuse.located(where, () -> record(value.get()).get(name)),
                    where,
                    outer));
  }

  static Composite record(Value value) {
    if (value instanceof Composite record) {
      return record;
    }
    throw new Misuse(Fault.TYPE, "a record is needed here, not " + value.describe());
  }

  private Binding under(Modifier outer) {
    return new Binding(value, where, outer, pieces);
  }

  static Value share(Value whole, List<Modifier.Position> positions) {
    Value share = whole;
    for (Modifier.Position position : positions) {
      if (!(share instanceof Array array) || array.size() != position.size()) {
        throw new Misuse(
            Fault.SIZE,
            "this modifies an array of "
                + position.size()
                + " with "
                + share.describe()
                + "; to give all the same value, write 'each'");
      }
      share = array.items().get(position.index());
    }
    return share;
  }
}
