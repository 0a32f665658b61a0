package org.eix.modelica.internal.check;

import com.google.common.collect.Comparators;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eix.common.provisional.Spelling;
import org.eix.modelica.internal.typing.BaseType;
import org.eix.modelica.internal.typing.Bound;
import org.eix.modelica.internal.typing.Components;
import org.eix.modelica.internal.typing.Dimension;
import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.internal.typing.Place;
import org.eix.modelica.internal.typing.Typed;
import org.eix.modelica.internal.typing.Typer;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Declared;
import org.eix.modelica.provisional.lookup.DeclaredMember;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Modifier;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.BooleanLiteral;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.ComponentClause;
import org.eix.modelica.provisional.syntax.Definition;
import org.eix.modelica.provisional.syntax.Element;
import org.eix.modelica.provisional.syntax.ElementModification;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Modification;
import org.eix.modelica.provisional.syntax.ShortBody;
import org.eix.modelica.provisional.syntax.Variability;

/**
 * Checks that modifiers name what exists and may be changed, with values that fit (section 7.2).
 */
record ModifierRules(Typer typer) {
  private static final Set<String> LIMITS = Set.of("start", "min", "max");
  private static final int ANY_SIZE = -1;

  /**
   * What lies around a modified element.
   *
   * @param variability the strictest prefix of the records around it
   * @param inModel whether a component of a model or a block lies between it and the modifier
   */
  private record Around(Variability variability, boolean inArray, boolean inModel) {
    static final Around NOTHING = new Around(Variability.CONTINUOUS, false, false);

    Around within(ComponentMember component) {
      return new Around(
          Comparators.max(variability, component.variability()),
          inArray || component.isArray(),
          inModel || Kinds.isModelOrBlock(component.type().scope()));
    }
  }

  /** The elements of a record or a function vary as the place of its use decides. */
  static boolean knowsVariability(Scope scope) {
    return Kinds.of(scope) != ClassKind.FUNCTION && Kinds.of(scope) != ClassKind.RECORD;
  }

  /** Checks the modifier on a component's own declaration. */
  void checkComponent(ComponentMember component, Scope scope) {
    Modifier own = Modifier.of(component.component().getModification(), scope);
    if (!own.layers().isEmpty()) {
      checkNotOuter(component, component.node());
      checkInside(component, own, component.type().scope(), Around.NOTHING);
    }
  }

  /** Checks the modifier of an extends clause, which may also reach protected elements. */
  void checkInherited(Modification modification, Scope scope, Scope base) {
    boolean inArray = !base.dimensions().isEmpty();
    checkChildren(
        Modifier.of(modification, scope),
        base,
        new Around(Variability.CONTINUOUS, inArray, false),
        true);
  }

  void checkShortDefinition(ShortBody body, Scope scope, Scope base) {
    new DeclarationRules(scope, typer).checkDimensions(body.getSubscripts());
    Modifier modifier = Modifier.of(body.getModification(), scope);
    int rank =
        Components.rank(base.dimensions())
            + (body.getSubscripts() == null ? 0 : body.getSubscripts().getItems().size());
    checkChildren(
        modifier.at(positions(Collections.nCopies(rank, Dimension.UNKNOWN))),
        base,
        new Around(Variability.CONTINUOUS, rank > 0, false),
        true);
  }

  /** Checks the modifier of a constraining clause, which the declaration's arrays split. */
  void checkConstraining(
      Modification modification, Scope scope, Scope type, List<Dimension> shape) {
    checkChildren(
        Modifier.of(modification, scope).at(positions(shape)),
        type,
        new Around(Variability.CONTINUOUS, !shape.isEmpty(), false),
        true);
  }

  /** Takes the component's class as it is before the modifier applies. */
  private void checkInside(
      ComponentMember component, Modifier modifier, Scope type, Around around) {
    Typed declared = typer.values().components().typeOf(component);
    checkValues(component, declared, modifier, around);
    checkChildren(modifier.at(positions(declared.shape())), type, around.within(component), false);
  }

  private void checkChildren(Modifier modifier, Scope target, Around around, boolean inherited) {
    Map<String, Modifier> children = modifier.children();
    if (children.isEmpty()) {
      return;
    }
    // Siblings may redeclare the classes that an element's type is looked up in.
    boolean redeclares =
        children.values().stream()
            .flatMap(child -> child.layers().stream())
            .anyMatch(layer -> layer.redeclaration().isPresent());
    Scope modified = redeclares ? target.with(modifier.over(target.modifier())) : target;
    children.forEach(
        (name, child) ->
            typer
                .diagnostics()
                .attempt(
                    () -> {
                      DeclaredMember before = modifiable(target, name, child, inherited);
                      var after = (DeclaredMember) modified.member(name).orElseThrow();
                      checkEach(child, around);
                      checkElement(before, after, child, around);
                    }));
  }

  private void checkElement(
      DeclaredMember before, DeclaredMember after, Modifier modifier, Around around) {
    for (Modifier.Layer layer : modifier.layers()) {
      layer
          .redeclaration()
          .ifPresent(declared -> checkRedeclaration(before, after, declared, layer, around));
    }
    Modifier plain =
        new Modifier(
            modifier.layers().stream().filter(layer -> layer.redeclaration().isEmpty()).toList());
    if (plain.layers().isEmpty()) {
      return;
    }
    EObject where = plain.layers().get(0).source();
    checkNotOuter(after, where);
    boolean valued = plain.layers().stream().anyMatch(Modifier.Layer::hasValue);
    Scope inside = after.equals(before) ? after.scope() : without(plain, after.scope());
    if (!(after instanceof ComponentMember component)) {
      if (valued) {
        report(Rule.BINDING_KIND, where, after.name() + " is a class and cannot have a value");
      }
      checkChildren(plain, inside, around, false);
      return;
    }
    if (!valued
        && Bound.written((ComponentMember) before).isPresent()
        && after.effective().equals(before.effective())) {
      checkLeavesPartsAlone(component.name(), component.type().scope(), plain);
    }
    if (valued && around.inModel()) {
      checkAddsNoEquation((ComponentMember) before, plain, around);
    }
    checkInside(component, plain, inside, around);
  }

  private void checkRedeclaration(
      DeclaredMember before,
      DeclaredMember after,
      Declared declared,
      Modifier.Layer layer,
      Around around) {
    var rules = new RedeclarationRules(typer);
    Definition definition = declared.element().getDefinition();
    if (definition instanceof ComponentClause clause) {
      new DeclarationRules(declared.scope(), typer).checkClause(clause);
    }
    rules.checkReplacement(before, after, declared);
    rules.checkConstraint(declared);
    if (after instanceof ComponentMember component) {
      Modifier own = Modifier.of(component.component().getModification(), declared.scope());
      checkInside(component, own.at(layer.positions()), component.type().scope(), around);
    } else if (((ClassDefinition) definition).getBody() instanceof ShortBody body) {
      Scope base = typer.names().type(body.getType(), declared.scope()).scope();
      checkShortDefinition(body, declared.scope(), base);
    }
  }

  /** An element as it is before the layers that are being checked apply. */
  private static Scope without(Modifier checked, Scope element) {
    return element.with(
        new Modifier(
            element.modifier().layers().stream()
                .filter(layer -> !checked.layers().contains(layer))
                .toList()));
  }

  private DeclaredMember modifiable(
      Scope target, String name, Modifier modifier, boolean inherited) {
    EObject where = modifier.layers().get(0).source();
    Member member =
        target
            .member(name)
            .orElseThrow(
                () ->
                    new ModelicaException(
                        where,
                        Fault.UNKNOWN_MODIFIER,
                        target.type().name()
                            + " has no element "
                            + name
                            + Spelling.hint(name, target.names())));
    if (!inherited && target.hides(name)) {
      throw Rule.PROTECTED.broken(where, name + " is protected in " + target.type().name());
    }
    modifier.layers().stream()
        .filter(layer -> layer.hasValue() || layer.redeclaration().isPresent())
        .skip(1)
        .limit(1)
        .forEach(
            second -> report(Rule.MODIFIED_ONCE, second.source(), name + " is modified twice"));
    if (!(member instanceof DeclaredMember declared) || declared.isFinal()) {
      throw Rule.FINAL.broken(where, name + " is final and cannot be modified");
    }
    return declared;
  }

  private void checkEach(Modifier modifier, Around around) {
    for (Modifier.Layer layer : modifier.layers()) {
      boolean each =
          layer.source() instanceof ElementModification argument
                  && argument.isEach()
                  && layer.consumed() == argument.getName().getParts().size()
              || layer.source() instanceof Element element && element.isEach();
      if (each && !around.inArray()) {
        report(Rule.EACH_WITHOUT_ARRAY, layer.source(), "'each' stands here in no array");
      }
    }
  }

  private static void checkNotOuter(DeclaredMember member, EObject where) {
    if (member.isOuter() && !member.isInner()) {
      throw Rule.OUTER_MODIFIED.broken(
          where, member.name() + " is outer and cannot be modified; modify the inner one");
    }
  }

  /** Some tools would let the record's value win, and others the modifier of its part. */
  private void checkLeavesPartsAlone(String whole, Scope part, Modifier modifier) {
    if (part.primitive().isPresent()) {
      return;
    }
    for (Map.Entry<String, Modifier> child : modifier.children().entrySet()) {
      List<Modifier.Layer> layers = child.getValue().layers();
      if (layers.stream().anyMatch(Modifier.Layer::hasValue)) {
        report(
            Rule.PART_OF_VALUE,
            layers.get(0).source(),
            whole
                + " has a value as a whole, so "
                + child.getKey()
                + " cannot be given one by itself; OpenModelica ignores this");
      }
      part.member(child.getKey())
          .ifPresent(inner -> checkLeavesPartsAlone(whole, inner.scope(), child.getValue()));
    }
  }

  /** A model that is balanced has no variable left for a further equation (section 4.7). */
  private void checkAddsNoEquation(ComponentMember variable, Modifier modifier, Around around) {
    boolean removed =
        modifier.layers().stream()
            .flatMap(layer -> layer.modification().stream())
            .anyMatch(Modification::isRemoved);
    Stream<ComponentMember> holders =
        Stream.iterate(
                Optional.of(variable),
                Optional::isPresent,
                inner -> inner.orElseThrow().original().scope().component())
            .flatMap(Optional::stream);
    boolean free =
        around.variability().compareTo(Variability.PARAMETER) >= 0
            || variable.type().scope().primitive().isEmpty()
            || holders.anyMatch(
                level ->
                    level.variability().compareTo(Variability.PARAMETER) >= 0
                        || level.causality() == Causality.INPUT
                        || !removed && Bound.written(level).isPresent());
    if (!free) {
      report(
          Rule.MODIFIER_EQUATION,
          modifier.layers().get(0).source(),
          variable.name()
              + " is determined within its model, and no modifier can give it an equation or take"
              + " one away");
    }
  }

  private void checkValues(
      ComponentMember component, Typed declared, Modifier modifier, Around around) {
    for (Modifier.Layer layer : modifier.layers()) {
      Expression value = layer.modification().map(Modification::getValue).orElse(null);
      if (value != null) {
        Typed target =
            declared
                .with(attributeType(component).orElse(declared.base()))
                .with(Comparators.max(declared.variability(), around.variability()));
        typer.diagnostics().attempt(() -> checkValue(component, target, value, layer, around));
      }
    }
  }

  /** The start and the limits of an enumeration are of its own type. */
  private static Optional<BaseType> attributeType(ComponentMember attribute) {
    return Optional.of(attribute)
        .filter(member -> LIMITS.contains(member.name()) && isAttribute(member))
        .map(member -> BaseType.of(member.original().scope().mostDerived()));
  }

  private static boolean isAttribute(ComponentMember component) {
    return component.original().scope().type().isPredefined();
  }

  private void checkValue(
      ComponentMember component,
      Typed target,
      Expression value,
      Modifier.Layer layer,
      Around around) {
    Scope type = component.type().scope();
    String name = component.name();
    boolean fixed = !target.variesMoreThan(Variability.PARAMETER) || Kinds.isExternalObject(type);
    Place place = Place.in(layer.scope());
    Typed given = typer.of(value, fixed ? place.with(Place.Timing.AT_EVENTS) : place);
    if (Kinds.isModelOrBlock(type)) {
      report(
          Rule.BINDING_KIND, value, name + " is a " + Kinds.of(type) + " and cannot have a value");
      return;
    }
    if (around.variability() == Variability.CONSTANT
        && isAttribute(component)
        && "fixed".equals(name)
        && value instanceof BooleanLiteral truth
        && !truth.isValue()) {
      throw Rule.UNFIXED_CONSTANT.broken(value, "a constant cannot have fixed = false");
    }
    List<Dimension> split = layer.positions().stream().map(ModifierRules::dimension).toList();
    if (given.isKnown() && !split.isEmpty() && given.rank() == target.rank()) {
      report(
          Rule.MISSING_EACH,
          value,
          "this modifies an array with " + given + "; to give all the same value, write 'each'");
      return;
    }
    target.with(Dimension.nested(split, target.shape())).receive(given, name, value);
    if (knowsVariability(layer.scope())) {
      checkVariability(component, target, given, value);
    }
  }

  private static void checkVariability(
      ComponentMember component, Typed target, Typed given, Expression value) {
    boolean attribute = isAttribute(component);
    Variability allowed = attribute ? Variability.PARAMETER : target.variability();
    if (allowed == Variability.CONTINUOUS && target.base().isDiscreteValued()) {
      allowed = Variability.DISCRETE;
    }
    if (given.variesMoreThan(allowed)) {
      throw Rule.BINDING_VARIES.broken(
          value,
          attribute
              ? "the attribute " + component.name() + " cannot vary with time"
              : component.name()
                  + (allowed == Variability.DISCRETE
                      ? " can change only at events"
                      : " is a " + allowed)
                  + ", but this is "
                  + describe(given.variability()));
    }
  }

  private static String describe(Variability variability) {
    return variability.compareTo(Variability.PARAMETER) >= 0
        ? "a " + variability
        : variability + " in time";
  }

  private static List<Modifier.Position> positions(List<Dimension> shape) {
    return shape.stream()
        .map(dimension -> new Modifier.Position(0, dimension.size().orElse(ANY_SIZE)))
        .toList();
  }

  private static Dimension dimension(Modifier.Position position) {
    return position.size() == ANY_SIZE ? Dimension.UNKNOWN : Dimension.of(position.size());
  }

  private void report(Rule rule, EObject where, String message) {
    typer.diagnostics().report(rule, where, message);
  }
}
