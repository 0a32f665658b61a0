package org.eix.modelica.compiler.internal.instance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eix.common.Numbers;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Indexing;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Texts;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Limits;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.lookup.Modifier;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.EnumerationBody;
import org.eix.modelica.provisional.syntax.EnumerationLiteral;
import org.eix.modelica.provisional.syntax.Variability;

/**
 * Makes the value of a component of a predefined type or an enumeration, with its attributes
 * (section 4.9).
 */
public final class Primitive {
  private static final Type STATE_SELECT =
      Type.enumeration(List.of("never", "avoid", "default", "prefer", "always"));

  private final Part part;
  private final Scope primitive;
  private final Type type;
  private final Effects effects;
  private final Map<String, Modifier> attributes;

  Primitive(Part part, Scope primitive) {
    this.part = part;
    this.primitive = primitive;
    type = type(primitive);
    effects = part.owner().effects();
    attributes = part.member().modifier().children();
  }

  static Type type(Scope primitive) {
    if (primitive.definition().getBody() instanceof EnumerationBody enumeration) {
      return Type.enumeration(
          enumeration.getLiterals().stream().map(EnumerationLiteral::getName).toList());
    }
    return Stream.of(Type.REAL, Type.INTEGER, Type.BOOLEAN, Type.STRING)
        .filter(known -> known.name().equals(primitive.type().name()))
        .findFirst()
        .orElseThrow(() -> Misuse.unsupported("clocks"));
  }

  /**
   * Adds the equations of a variable's binding. They are made late, as they may refer to the
   * variable.
   */
  public static void bind(Part part) {
    if (part.isBound() || !part.isPrimitive()) {
      return;
    }
    Effects effects = part.owner().effects();
    boolean openInput =
        withRecords(part).anyMatch(level -> level.member().causality() == Causality.INPUT)
            && part.binding().isEmpty()
            && isOfTheModel(part);
    if (openInput) {
      effects.warn(
          part.member().node(),
          Fault.ASSUMED,
          "nothing gives the input " + part.name() + " a value, so it keeps its start value");
      part.value()
          .scalars()
          .forEach(
              input ->
                  effects.add(
                      Equations.of(
                          input,
                          new Scalar(
                              ((Variable) input.term()).start(),
                              input.type(),
                              Variability.PARAMETER),
                          new Origin(part.member().node(), part.owner().name())),
                      false));
    }
    part.binding()
        .ifPresent(
            binding ->
                Misuse.located(
                    binding.where(),
                    () ->
                        Value.zip(
                            part.value(),
                            binding.value().get(),
                            (variable, value) -> {
                              effects.add(
                                  Equations.of(
                                      variable,
                                      value.as(variable.type()),
                                      new Origin(binding.where(), part.owner().name())),
                                  false);
                              return variable;
                            })));
  }

  Value value() {

    if (part.owner().mode() != Instance.Mode.MODEL) {
      return part.isBound()
          ? bound(
              part.binding()
                  .orElseThrow(() -> new Misuse(Fault.UNBOUND, part.name() + " has no value")))
          : locals(part.binding().map(this::bound));
    }
    Stream.of("unit", "displayUnit", "quantity")
        .filter(attributes::containsKey)
        .forEach(
            name ->
                Array.fill(
                    part.shape(),
                    index -> attribute(name, index, Type.STRING).orElse(Scalar.text(""))));
    return part.isBound() ? parameter() : Array.fill(part.shape(), this::variable);
  }

  /** The variables of a function, with the values that they have at first. */
  Value locals(Optional<Value> initial) {
    return Array.fill(
        part.shape(),
        index -> {
          var variable = new Variable(part.name(index), part.member().node(), Variable.Trait.LOCAL);
          variable.setStart(
              initial
                  .map(value -> Array.at(value, index).scalar().term())
                  .orElse(type.equals(Type.STRING) ? Term.Text.of("") : Terms.UNDEFINED));
          return new Scalar(variable, type, Variability.CONTINUOUS);
        });
  }

  private Value bound(Binding binding) {
    Value value = binding.value().get();
    return Misuse.located(
        binding.where(),
        () -> {
          if (!value.hasShape(part.shape())) {
            throw new Misuse(
                Fault.SIZE,
                part.name()
                    + " is "
                    + type
                    + (part.shape().isEmpty() ? "" : part.shape())
                    + ", but this is "
                    + value.describe());
          }
          return value.map(element -> element.scalar().as(type));
        });
  }

  private Value parameter() {
    Optional<Value> bound = part.binding().map(this::bound);
    effects.addParameter(part);
    return Array.fill(
        part.shape(),
        index -> {
          Optional<Scalar> value = bound.map(whole -> Array.at(whole, index).scalar());
          if (value.filter(given -> given.variesMoreThan(part.variability())).isPresent()) {
            throw new ModelicaException(
                part.binding().orElseThrow().where(),
                Fault.VARIABILITY,
                part.name()
                    + " is a "
                    + part.variability()
                    + ", but this is "
                    + (value.get().variability() == Variability.PARAMETER
                        ? "a parameter"
                        : "time-varying"));
          }
          if (value.isEmpty()
              && part.variability() == Variability.PARAMETER
              && attribute("fixed", index, Type.BOOLEAN)
                  .filter(fixed -> fixed.number() == 0)
                  .isPresent()) {
            return unknownParameter(index);
          }
          Scalar known = value.orElseGet(() -> startOfParameter(index));
          checkLimits(known, index);
          return known.with(part.variability());
        });
  }

  private Scalar startOfParameter(List<Integer> index) {
    Scalar start =
        attribute("start", index, type)
            .filter(given -> part.variability() == Variability.PARAMETER)
            .orElseThrow(
                () ->
                    new Misuse(
                        Fault.UNBOUND,
                        "the " + part.variability() + " " + part.name() + " has no value"));
    effects.warn(
        part.member().node(),
        Fault.ASSUMED,
        "the parameter " + part.name() + " has no value, so its start value is used");
    return start;
  }

  /** A parameter that the initial equations determine stays a symbol in all that is bound to it. */
  private Scalar unknownParameter(List<Integer> index) {
    Scalar scalar = variable(index);
    var variable = (Variable) scalar.term();
    variable.add(Variable.Trait.DISCRETE);
    variable.add(Variable.Trait.PARAMETER);
    return scalar.with(Variability.PARAMETER);
  }

  private void checkLimits(Scalar value, List<Integer> index) {
    if (value.term() instanceof Term.Constant number) {
      attribute("min", index, type)
          .filter(least -> Operator.LESS.of(number, least.term()).is(1))
          .or(
              () ->
                  attribute("max", index, type)
                      .filter(most -> Operator.LESS.of(most.term(), number).is(1)))
          .ifPresent(
              limit ->
                  effects.warn(
                      part.binding().map(Binding::where).orElse(part.member().node()),
                      Fault.VALUE,
                      part.name(index)
                          + " is "
                          + Numbers.brief(number.value())
                          + ", which is beyond its limit of "
                          + Numbers.brief(limit.number())));
    } else if (!type.equals(Type.STRING)) {
      limits(part.name(index), value.term(), index).ifPresent(effects::add);
    }
  }

  Scalar variable(List<Integer> index) {
    var variable = new Variable(part.name(index), part.member().node());
    if (type.equals(Type.STRING)) {
      variable.setGlossary(effects.glossary());
    }
    boolean discrete = part.variability() == Variability.DISCRETE || !type.equals(Type.REAL);
    mark(variable, Variable.Trait.DISCRETE, discrete);
    mark(variable, Variable.Trait.WHOLE, !type.equals(Type.REAL));
    mark(variable, Variable.Trait.OUTPUT, isOutput(part));
    mark(variable, Variable.Trait.GUESSED, attributes.containsKey("start"));
    Optional<Limits> limits = limits(variable.toString(), variable, index);
    limits.ifPresent(effects::add);
    variable.setStart(
        attribute("start", index, type)
            .map(start -> Texts.held(variable, start.term()))
            .orElseGet(() -> fallback(limits)));
    attribute("nominal", index, Type.REAL)
        .filter(nominal -> nominal.term().isConstant())
        .map(nominal -> Math.abs(nominal.number()))
        .filter(nominal -> nominal > 0)
        .ifPresent(variable::setNominal);
    attribute("stateSelect", index, STATE_SELECT)
        .filter(choice -> choice.term().isConstant())
        .ifPresent(
            choice ->
                variable.setStateSelect(Variable.StateSelect.values()[(int) choice.number() - 1]));
    effects.add(variable);
    if (attribute("fixed", index, Type.BOOLEAN).filter(fixed -> fixed.number() != 0).isPresent()) {
      effects.fix(variable, origin());
    }
    return new Scalar(variable, type, discrete ? Variability.DISCRETE : Variability.CONTINUOUS);
  }

  private Optional<Limits> limits(String name, Term value, List<Integer> index) {
    Optional<Term> min = attribute("min", index, type).map(Scalar::term);
    Optional<Term> max = attribute("max", index, type).map(Scalar::term);
    return min.or(() -> max)
        .map(
            any ->
                new Limits(
                    name,
                    value,
                    min.orElse(Terms.of(Double.NEGATIVE_INFINITY)),
                    max.orElse(Terms.of(Double.POSITIVE_INFINITY)),
                    part.member().node()));
  }

  /**
   * In place of a start value: zero or the first literal, or else the nearest limit (section 4.9).
   */
  private Term fallback(Optional<Limits> limits) {
    Term first = type.literals().isEmpty() ? Terms.ZERO : Terms.ONE;
    return limits
        .map(range -> Operator.MAX.of(range.min(), Operator.MIN.of(range.max(), first)))
        .filter(Term::isConstant)
        .orElse(first);
  }

  private Origin origin() {
    return new Origin(part.member().node(), part.owner().name());
  }

  private static void mark(Variable variable, Variable.Trait trait, boolean applies) {
    if (applies) {
      variable.add(trait);
    }
  }

  /** A component, and the records and connectors that it is in. */
  private static Stream<Part> withRecords(Part part) {
    return Stream.concat(
        Stream.of(part),
        part.owner()
            .enclosing()
            .takeWhile(Primitive::isData)
            .flatMap(instance -> instance.declaration().stream()));
  }

  private static boolean isData(Instance instance) {
    ClassKind kind = instance.scope().definition().getKind();
    return kind == ClassKind.RECORD || kind == ClassKind.CONNECTOR;
  }

  /** Whether it is one of the model itself. */
  static boolean isOutput(Part part) {
    return withRecords(part).anyMatch(level -> level.member().causality() == Causality.OUTPUT)
        && isOfTheModel(part);
  }

  private static boolean isOfTheModel(Part part) {
    return withRecords(part)
        .anyMatch(level -> level.owner().declaration().isEmpty() && !level.member().isProtected());
  }

  /** The component's own attribute for one element, or else that of its type. */
  Optional<Scalar> attribute(String name, List<Integer> index, Type wanted) {
    Optional<Binding> own =
        attributes.containsKey(name)
            ? Binding.of(
                part.member().modifier().at(part.positions(index)).children().get(name), effects)
            : Optional.empty();
    return own.or(() -> Binding.of(primitive.modifier(name), effects))
        .map(
            binding ->
                Misuse.located(
                    binding.where(),
                    () -> {
                      Value value = binding.value().get();
                      int ofType =
                          own.isPresent() ? 0 : Math.min(index.size(), value.shape().size());
                      Scalar scalar =
                          Indexing.apply(
                                  value,
                                  index.stream()
                                      .skip(index.size() - ofType)
                                      .<Value>map(i -> Scalar.integer(i + 1))
                                      .toList())
                              .scalar()
                              .as(wanted);
                      if (scalar.variesMoreThan(Variability.PARAMETER)) {
                        throw new Misuse(
                            Fault.VARIABILITY, "the attribute " + name + " cannot vary with time");
                      }
                      return scalar;
                    }));
  }
}
