package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Modifier;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Colon;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Variability;

/** A component as its instance has it: whether it exists, its size, and its value. */
public final class Part {
  private final Instance owner;
  private final ComponentMember member;
  private final Optional<Binding> binding;
  private final Variability variability;
  private final Once<Boolean> exists = new Once<>();
  private final List<Dimension> dimensions = new ArrayList<>();
  private List<Integer> shape;
  private final Once<Value> value = new Once<>();

  /** A result that is computed when it is first needed, and must not depend on itself. */
  private final class Once<T> {
    private T result;
    private boolean busy;

    T get(Supplier<T> computation) {
      if (result == null) {
        if (busy) {
          throw new ModelicaException(member.node(), Fault.CYCLE, name() + " depends on itself");
        }
        busy = true; // NOPMD - The computation may come back here.
        try {
          result = Misuse.located(member.node(), computation);
        } finally {
          busy = false;
        }
      }
      return result;
    }
  }

  private record Dimension(Expression written, Scope scope, Once<Integer> size) {}

  Part(Instance owner, ComponentMember member, Optional<Binding> binding) {
    this.owner = owner;
    this.member = member;
    this.binding = binding;
    Variability around = owner.declaration().map(Part::variability).orElse(Variability.CONTINUOUS);
    variability = Comparators.max(around, member.variability());
    member
        .dimensions()
        .forEach(
            list ->
                list.getKey()
                    .getItems()
                    .forEach(
                        item ->
                            dimensions.add(new Dimension(item, list.getValue(), new Once<>()))));
  }

  Instance owner() {
    return owner;
  }

  public ComponentMember member() {
    return member;
  }

  Optional<Binding> binding() {
    return binding;
  }

  /** As declared, here or on a record that it is in. */
  Variability variability() {
    return variability;
  }

  String name() {
    return owner.name().isEmpty() ? member.name() : owner.name() + "." + member.name();
  }

  /** Whether it only stands for an inner component. */
  public boolean isOuter() {
    return member.original().element().isOuter() && !member.original().element().isInner();
  }

  /** The component that its name means. */
  Part meant() {
    return member.original().element().isOuter() ? owner.inner(member) : this;
  }

  boolean isConditional() {
    return member.condition().isPresent();
  }

  public boolean exists() {
    return !isConditional()
        || exists.get(
            () -> {
              Expression condition = member.condition().orElseThrow();
              Value truth = owner.evaluate(condition, member.original().scope());
              return Misuse.located(condition, () -> truth.scalar().as(Type.BOOLEAN).number() != 0);
            });
  }

  /** The sizes of its dimensions. They can be asked for without its value. */
  List<Integer> shape() {
    if (shape == null) {
      shape = IntStream.range(0, dimensions.size()).mapToObj(this::size).toList();
    }
    return shape;
  }

  /** The size of a dimension that counts from 0. */
  int size(int index) {
    if (index < 0 || index >= dimensions.size()) {
      throw new Misuse(Fault.SIZE, name() + " has no dimension " + (index + 1));
    }
    Dimension dimension = dimensions.get(index);
    return shape == null
        ? dimension
            .size()
            .get(
                () ->
                    Misuse.located(
                        dimension.written(),
                        () ->
                            dimension.written() instanceof Colon
                                ? sizeOfBinding(index)
                                : size(dimension.written(), dimension.scope())))
        : shape.get(index);
  }

  /** A parameter's value, or the variables or instances that it consists of. */
  public Value value() {
    return value.get(
        () ->
            member
                .type()
                .scope()
                .primitive()
                .map(primitive -> new Primitive(this, primitive).value())
                .orElseGet(this::instances));
  }

  /** Whether it is a function's array that takes the size of whatever is assigned to it. */
  boolean isFlexible() {
    return owner.mode() == Instance.Mode.FUNCTION
        && dimensions.stream().anyMatch(dimension -> dimension.written() instanceof Colon);
  }

  void resize(List<Integer> sizes) {
    shape = sizes;
    value.result =
        member
            .type()
            .scope()
            .primitive()
            .map(primitive -> new Primitive(this, primitive).locals(Optional.empty()))
            .orElseGet(this::instances);
  }

  /** Whether its value is what it is bound to, and not that of a variable. */
  boolean isBound() {
    return switch (owner.mode()) {
      case VALUES -> true;
      case MODEL -> variability.compareTo(Variability.PARAMETER) >= 0;
      case FUNCTION ->
          member.variability() == Variability.CONSTANT
              || owner.declaration().isEmpty() && member.causality() == Causality.INPUT;
    };
  }

  List<Modifier.Position> positions(List<Integer> index) {
    return IntStream.range(0, index.size())
        .mapToObj(i -> new Modifier.Position(index.get(i), shape().get(i)))
        .toList();
  }

  String name(List<Integer> index) {
    return index.isEmpty()
        ? name()
        : name()
            + index.stream()
                .map(i -> Integer.toString(i + 1))
                .collect(Collectors.joining(",", "[", "]"));
  }

  private int size(Expression dimension, Scope scope) {
    Value size = Instance.of(scope, owner.effects()).evaluate(dimension, scope);
    boolean namesType =
        size instanceof Array literals
            && dimension instanceof Reference
            && literals.scalars().noneMatch(literal -> literal.type().isNumeric());
    return namesType ? size.array().size() : size.scalar().whole();
  }

  private int sizeOfBinding(int dimension) {
    if (binding.isEmpty() && owner.mode() == Instance.Mode.FUNCTION) {
      return 0;
    }
    Value bound =
        binding
            .orElseThrow(
                () -> new Misuse(Fault.SIZE, name() + " needs a value to take its size from"))
            .value()
            .get();
    if (dimension >= bound.shape().size()) {
      throw new ModelicaException(
          binding.get().where(),
          Fault.SIZE,
          name() + " has more dimensions than " + bound.describe());
    }
    return bound.shape().get(dimension);
  }

  private Value instances() {
    if (ExternalBody.isObject(member.type())) {
      return binding
          .orElseThrow(() -> new Misuse(Fault.UNBOUND, name() + " needs a call of its constructor"))
          .value()
          .get();
    }
    if (member.type().original().element().isOuter()) {
      throw Misuse.unsupported("components of an outer class");
    }
    ClassDefinition type = member.type().definition();
    if (type.isExpandable()) {
      throw Misuse.unsupported("expandable connectors");
    }
    if (type.getKind() == ClassKind.FUNCTION) {
      Binding given = binding.orElseThrow(() -> new Misuse(Fault.UNBOUND, name() + " has no value"));
      return Misuse.located(given.where(), () -> Closure.passedAs(member, given.value().get()));
    }
Instance.Mode mode =
        owner.mode() == Instance.Mode.FUNCTION && isBound() ? Instance.Mode.VALUES : owner.mode();
    Modifier modifier = member.modifier();
    return Array.fill(
        shape(),
        index ->
            Instance.component(
                this,
                member.type().instantiate(modifier.at(positions(index))),
                name(index),
                mode,
                binding.map(whole -> whole.at(positions(index)))));
  }
}
