package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Modifier;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Colon;
import org.eix.modelica.provisional.syntax.ConnectionKind;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Variability;

/** A component as its instance has it: whether it exists, its size, and its value. */
public final class Part {
  private final Instance owner;
  private final ComponentMember member;
  private final Optional<Binding> binding;
  private final Variability variability;
  private final Optional<Expression> condition;
  private final Optional<Scope> primitive;
  private final Once<Boolean> exists = new Once<>();
  private final List<Dimension> dimensions = new ArrayList<>();
  private List<Integer> shape;
  private final Once<Value> value = new Once<>();
  private final Map<List<Integer>, Once<Value>> pieces = new HashMap<>();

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
    condition = member.condition();
    primitive = member.type().scope().primitive();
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

  public String name() {
    return owner.name().isEmpty() ? member.name() : owner.name() + "." + member.name();
  }

  /** Whether it only stands for an inner component. */
  public boolean isOuter() {
    return member.original().element().isOuter() && !member.original().element().isInner();
  }

  /** The component that its name means. */
  public Part meant() {
    return member.original().element().isOuter() ? owner.inner(member) : this;
  }

  boolean isConditional() {
    return condition.isPresent();
  }

  /**
   * Whether it is there. Only connections make a potential component present, element by element.
   */
  public boolean exists() {
    return isEnabled() && !isPotential();
  }

  /** Whether it is a variable that an expandable connector declares (section 9.1.3). */
  public boolean isPotential() {
    return owner.isExpandable() && !isBound();
  }

  public boolean isConnector() {
    return member.type().definition().getKind() == ClassKind.CONNECTOR;
  }

  public boolean isPrimitive() {
    return primitive.isPresent();
  }

  /** Whether it is a flow or a stream, by its own prefix or by that of a component around it. */
  public ConnectionKind connection() {
    return member.connection() == ConnectionKind.POTENTIAL
        ? owner.declaration().map(Part::connection).orElse(ConnectionKind.POTENTIAL)
        : member.connection();
  }

  /** The instance in which its prefix flow or stream is written. */
  public Instance connector() {
    return member.connection() == ConnectionKind.POTENTIAL
        ? owner.declaration().orElseThrow().connector()
        : owner;
  }

  /** Whether connections make fewer equations for it than it has variables (section 9.4). */
  public boolean isOverdetermined() {
    return equalityConstraint().isPresent();
  }

  public Optional<ClassMember> equalityConstraint() {
    return member
        .type()
        .scope()
        .member("equalityConstraint")
        .filter(ClassMember.class::isInstance)
        .map(ClassMember.class::cast);
  }

  /** The attribute min or max of a Real that is no array, if it is known before the simulation. */
  public OptionalDouble limit(String attribute) {
    return new Primitive(this, primitive.orElseThrow())
        .attribute(attribute, List.of(), Type.REAL).stream()
            .filter(limit -> limit.term().isConstant())
            .mapToDouble(Scalar::number)
            .findFirst();
  }

  /** Whether its condition holds, if it has one. */
  public boolean isEnabled() {
    return !isConditional()
        || exists.get(
            () -> {
              Expression test = condition.orElseThrow();
              Value truth = owner.evaluate(test, member.original().scope());
              return Misuse.located(test, () -> truth.scalar().as(Type.BOOLEAN).number() != 0);
            });
  }

  /** The sizes of its dimensions. They can be asked for without its value. */
  List<Integer> shape() {
    if (shape == null) {
      shape = IntStream.range(0, dimensions.size()).mapToObj(this::size).toList();
    }
    return shape;
  }

  public int rank() {
    return dimensions.size();
  }

  /** The size of a dimension, unless it is one of a potential array that leaves it open. */
  public OptionalInt declaredSize(int index) {
    return isPotential() && dimensions.get(index).written() instanceof Colon
        ? OptionalInt.empty()
        : OptionalInt.of(size(index));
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
                                : size(dimension)))
        : shape.get(index);
  }

  /** A parameter's value, or the variables or instances that it consists of. */
  public Value value() {
    if (value.result == null && isOuter(member.type())) {
      throw Misuse.unsupported("components of an outer class").at(member.node());
    }
    return value.get(
        () -> primitive.map(type -> new Primitive(this, type).value()).orElseGet(this::instances));
  }

  /** Whether it is a parameter of a predefined type whose binding is being evaluated. */
  boolean isBeingBound() {
    return (value.busy
            || value.result == null
                && dimensions.stream().anyMatch(dimension -> dimension.size().busy))
        && isBound()
        && isPrimitive();
  }

  /** One element of its binding, if that is an expression of its own. */
  Optional<Value> boundElement(List<Integer> index) {
    Type type = Primitive.type(primitive.orElseThrow());
    return binding
        .flatMap(Binding::pieces)
        .map(
            piece ->
                pieces
                    .computeIfAbsent(index, unknown -> new Once<>())
                    .get(() -> piece.apply(index).scalar().as(type).with(variability)));
  }

  /** What its dimension can be subscripted with: the literals of a type, or numbers from 1. */
  Value indices(int dimension) {
    int size = size(dimension);
    return literals(dimensions.get(dimension)).orElseGet(() -> References.upTo(size));
  }

  /** Makes one element of a potential component, which a connection has reached. */
  public Value element(List<Integer> index) {
    return primitive
        .<Value>map(type -> new Primitive(this, type).variable(index))
        .orElseGet(() -> instance(member.modifier(), index));
  }

  /** Whether it is a function's array that takes the size of whatever is assigned to it. */
  boolean isFlexible() {
    return owner.mode() == Instance.Mode.FUNCTION && hasOpenSize();
  }

  boolean hasOpenSize() {
    return dimensions.stream().anyMatch(dimension -> dimension.written() instanceof Colon);
  }

  void resize(List<Integer> sizes) {
    shape = sizes;
    value.result =
        primitive
            .map(type -> new Primitive(this, type).locals(Optional.empty()))
            .orElseGet(this::instances);
  }

  /** Whether its value is what it is bound to, and not that of a variable. */
  public boolean isBound() {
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
        .mapToObj(
            i -> new Modifier.Position(index.get(i), declaredSize(i).orElse(index.get(i) + 1)))
        .toList();
  }

  String name(List<Integer> index) {
    return name() + subscripts(index);
  }

  /** As they are written, such as "[1,2]", for indices that count from 0. */
  public static String subscripts(List<Integer> index) {
    return index.isEmpty()
        ? ""
        : index.stream()
            .map(i -> Integer.toString(i + 1))
            .collect(Collectors.joining(",", "[", "]"));
  }

  private int size(Dimension dimension) {
    return literals(dimension)
        .map(literals -> literals.array().size())
        .orElseGet(() -> evaluate(dimension).scalar().whole());
  }

  /** Empty unless the dimension is given by Boolean or an enumeration. */
  private Optional<Value> literals(Dimension dimension) {
    return dimension.written() instanceof Reference
        ? Optional.of(evaluate(dimension))
            .filter(
                size ->
                    size instanceof Array
                        && size.scalars().noneMatch(literal -> literal.type().isNumeric()))
        : Optional.empty();
  }

  private Value evaluate(Dimension dimension) {
    return Instance.of(dimension.scope(), owner.effects())
        .evaluate(dimension.written(), dimension.scope());
  }

  private int sizeOfBinding(int dimension) {
    if (binding.isEmpty() && owner.mode() == Instance.Mode.FUNCTION) {
      return 0;
    }
    Binding sized =
        binding
            .or(
                () ->
                    Binding.of(
                        member.modifier().children().getOrDefault("start", Modifier.NONE),
                        owner.effects()))
            .orElseThrow(
                () -> new Misuse(Fault.SIZE, name() + " needs a value to take its size from"));
    Value bound = sized.value().get();
    if (dimension >= bound.shape().size()) {
      throw new ModelicaException(
          sized.where(), Fault.SIZE, name() + " has more dimensions than " + bound.describe());
    }
    return bound.shape().get(dimension);
  }

  /** Whether a class is outer, or lies in one that is. Lookup then finds the wrong one. */
  private static boolean isOuter(ClassMember type) {
    Scope around = type.effective().scope();
    return type.original().element().isOuter()
        || around != null && isOuter(around.mostDerived().type());
  }

  private Value instances() {
    if (ExternalBody.isObject(member.type())) {
      return binding
          .orElseThrow(() -> new Misuse(Fault.UNBOUND, name() + " needs a call of its constructor"))
          .value()
          .get();
    }
    if (member.type().definition().getKind() == ClassKind.FUNCTION) {
      Binding given =
          binding.orElseThrow(() -> new Misuse(Fault.UNBOUND, name() + " has no value"));
      return Misuse.located(given.where(), () -> Closure.passedAs(member, given.value().get()));
    }
    Modifier modifier = member.modifier();
    return Array.fill(shape(), index -> instance(modifier, index));
  }

  private Instance instance(Modifier modifier, List<Integer> index) {
    return Instance.component(
        this,
        member.type().instantiate(modifier.at(positions(index))),
        name(index),
        owner.mode() == Instance.Mode.FUNCTION && isBound() ? Instance.Mode.VALUES : owner.mode(),
        binding.map(whole -> whole.at(positions(index))));
  }
}
