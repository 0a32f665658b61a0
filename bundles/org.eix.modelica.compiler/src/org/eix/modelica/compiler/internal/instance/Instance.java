package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.compiler.internal.value.Composite;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.DeclaredMember;
import org.eix.modelica.provisional.lookup.Modifier;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.standard.StandardLibrary;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClauseSection;
import org.eix.modelica.provisional.syntax.Expression;

/**
 * One instance of a class: the model, a component or an element of one, a record, or a call of a
 * function.
 */
public final class Instance implements Composite, Scope.Owner {
  private static final int MAX_DEPTH = 100;

  private final Effects effects;
  private final Scope scope;
  private final String name;
  private final Mode mode;
  private final Part declaration;
  private final Function<String, Optional<Binding>> given;
  private final Map<String, Part> parts = new HashMap<>();
  private final Map<Expression, Value> modifiers = new HashMap<>();
  private final Map<String, Part> addedInners = new LinkedHashMap<>();
  private List<Part> all;
  private boolean generatesEvents;
  private Topology topology;

  /** What the components of an instance are. */
  enum Mode {
    /** Parameters, and variables that equations determine. */
    MODEL,
    /** The values that they are bound to. */
    VALUES,
    /** Inputs, and variables that an algorithm assigns to. */
    FUNCTION
  }

  private Instance(
      Effects effects,
      Scope scope,
      String name,
      Mode mode,
      Part declaration,
      Function<String, Optional<Binding>> given) {
    this.effects = effects;
    this.scope = scope;
    this.name = name;
    this.mode = mode;
    this.declaration = declaration;
    this.given = given;
    scope.setOwner(this);
  }

  public static Instance model(ClassMember type, Effects effects) {
    return new Instance(
        effects,
        type.instantiate(Modifier.NONE),
        "",
        Mode.MODEL,
        null,
        element -> Optional.empty());
  }

  /** A call of a function or of a record's constructor. */
  static Instance call(
      ClassMember type, Mode mode, Map<String, Binding> arguments, Effects effects) {
    return new Instance(
        effects,
        type.instantiate(Modifier.NONE),
        type.name(),
        mode,
        null,
        element -> Optional.ofNullable(arguments.get(element)));
  }

  /** A component, or one element of an array of them. */
  static Instance component(
      Part part, Scope scope, String name, Mode mode, Optional<Binding> binding) {
    if (part.owner().enclosing().count() > MAX_DEPTH) {
      throw new ModelicaException(
          part.member().node(),
          Fault.CYCLE,
          scope.type().name()
              + " contains itself, or components are nested more than "
              + MAX_DEPTH
              + " deep");
    }
    Effects effects = part.owner().effects;
    return new Instance(
        effects,
        scope,
        name,
        mode,
        part,
        element -> binding.map(whole -> whole.element(element, effects)));
  }

  /** The owner of a scope. A package has none until one of its constants is needed. */
  static Instance of(Scope scope, Effects effects) {
    return (Instance)
        scope
            .owner()
            .orElseGet(
                () ->
                    new Instance(
                        effects,
                        scope.mostDerived(),
                        scope.mostDerived().type().fullName(),
                        Mode.VALUES,
                        null,
                        element -> Optional.empty()));
  }

  /** Another instance of the same class with the same modifiers. */
  Instance sibling(String other) {
    return new Instance(effects, scope.with(scope.modifier()), other, mode, declaration, given);
  }

  /** Tells a model what answers the questions that its expressions ask about connections. */
  public void connectBy(Topology connections) {
    topology = connections;
  }

  Topology topology() {
    return Optional.ofNullable(Streams.findLast(enclosing()).orElseThrow().topology)
        .orElseThrow(() -> Misuse.unsupported("questions about connections at this place"));
  }

  public boolean isExpandable() {
    return scope.definition().isExpandable();
  }

  /** Whether only connections can make an element of a name present (section 9.1.3). */
  boolean mayGain(String element) {
    return isExpandable()
        && declared(element).map(part -> part.isPotential() && part.isEnabled()).orElse(true);
  }

  /** Its component of a name, if its class declares one. */
  public Optional<Part> declared(String element) {
    return scope
        .member(element)
        .filter(ComponentMember.class::isInstance)
        .map(member -> part(element));
  }

  /** Visits its equations and algorithms. A class that is inherited twice gives them once. */
  public void forEachSection(BiConsumer<ClauseSection, Evaluator> visitor) {
    var seen = new HashSet<ClassDefinition>();
    for (Scope level : scope.withBases()) {
      if (seen.add(level.definition())) {
        for (ClauseSection section : Bodies.sections(level.definition())) {
          Evaluator evaluator = evaluator(level);
          visitor.accept(
              section, section.isInitial() ? evaluator.with(Evaluator.Timing.INITIAL) : evaluator);
        }
      }
    }
  }

  public Effects effects() {
    return effects;
  }

  public Scope scope() {
    return scope;
  }

  /** Its full name, which is empty for the model itself. */
  public String name() {
    return name;
  }

  Mode mode() {
    return mode;
  }

  /** Its declaration, or else its class. */
  public EObject place() {
    return declaration == null ? scope.definition() : declaration.member().node();
  }

  /** Its name, at the nearest declaration around it that is not the standard library's. */
  public Origin use() {
    Instance user =
        enclosing()
            .filter(
                outer ->
                    outer.declaration == null
                        || !isStandard(outer.declaration.member().original().scope()))
            .findFirst()
            .orElseThrow();
    return new Origin(user.place(), name);
  }

  /** Whether a class belongs to the standard library. */
  static boolean isStandard(Scope written) {
    return written.type().fullName().startsWith(StandardLibrary.NAME + ".");
  }

  /** The component that it is, or is an element of. */
  Optional<Part> declaration() {
    return Optional.ofNullable(declaration);
  }

  /** This instance, the one that it is a component of, and so on. */
  Stream<Instance> enclosing() {
    return Stream.iterate(
        this,
        Objects::nonNull,
        inner -> inner.declaration == null ? null : inner.declaration.owner());
  }

  public List<Part> parts() {
    if (all == null) {
      all = scope.components().stream().map(member -> part(member.name())).toList();
    }
    return all;
  }

  public Part part(String element) {
    Part part = parts.get(element);
    if (part == null) {
      if (!(scope.member(element).orElse(null) instanceof ComponentMember member)) {
        throw new Misuse(Fault.TYPE, describe() + " has no element " + element);
      }
      part =
          new Part(
              this, member, given.apply(element).or(() -> Binding.of(member.modifier(), effects)));
      parts.put(element, part);
    }
    return part;
  }

  /** Visits the inner components that this model lacked, also those that a visit adds. */
  public void forEachAddedInner(Consumer<Part> visitor) {
    for (int i = 0; i < addedInners.size(); i++) {
      visitor.accept(Iterables.get(addedInners.values(), i));
    }
  }

  /** The component that an outer one of this instance stands for (section 5.4). */
  Part inner(ComponentMember outer) {
    Optional<Instance> around = innerAround(outer.name());
    if (around.isPresent()) {
      return around.get().part(outer.name());
    }
    Instance top = Iterables.getLast(surroundings());
    return top.addedInners.computeIfAbsent(
        outer.name(),
        missing -> {
          effects.warn(
              outer.node(),
              Fault.ASSUMED,
              "there is no inner " + missing + ", so one with its default values was added");
          return new Part(top, outer, Optional.empty());
        });
  }

  /** The nearest instance around this one that declares an element as inner. */
  Optional<Instance> innerAround(String element) {
    return surroundings().stream()
        .skip(1)
        .filter(
            around ->
                around.scope.member(element).orElse(null) instanceof DeclaredMember member
                    && member.original().element().isInner())
        .findFirst();
  }

  /** The enclosing instances. A package or a function lies in the instance that declares it. */
  private List<Instance> surroundings() {
    var chain = new ArrayList<>(enclosing().toList());
    Instance last = Iterables.getLast(chain);
    if (last.mode != Mode.MODEL) {
      last.scope
          .enclosing()
          .ifPresent(outside -> chain.addAll(of(outside, effects).surroundings()));
    }
    return chain;
  }

  /** The value of a modifier that is written in this instance. An array's elements share it. */
  Value evaluate(Expression expression, Scope written) {
    Value value = modifiers.get(expression);
    if (value == null) {
      value = evaluator(written).evaluate(expression);
      modifiers.put(expression, value);
    }
    return value;
  }

  /** For a new call of a function whose relations are to cause events. */
  void generateEvents() {
    generatesEvents = true;
  }

  /** For what is written in its class or in one of the bases. */
  public Evaluator evaluator(Scope written) {
    return new Evaluator(
        this,
        written,
        Map.of(),
        mode == Mode.FUNCTION ? Optional.of(new Store()) : Optional.empty(),
        mode == Mode.MODEL || generatesEvents
            ? Evaluator.Timing.CONTINUOUS
            : Evaluator.Timing.NO_EVENTS,
        Terms.ONE);
  }

  @Override
  public Set<String> names() {
    return parts().stream()
        .filter(Part::exists)
        .map(part -> part.member().name())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  @Override
  public Value get(String element) {
    return part(element).meant().value();
  }

  @Override
  public Optional<Scope> type() {
    return Optional.of(scope);
  }

  @Override
  public String describe() {
    return scope.type().name();
  }
}
