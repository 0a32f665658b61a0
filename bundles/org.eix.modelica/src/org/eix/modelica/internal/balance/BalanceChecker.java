package org.eix.modelica.internal.balance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.internal.typing.BaseType;
import org.eix.modelica.internal.typing.Dimension;
import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.internal.typing.Values;
import org.eix.modelica.internal.typing.WhenTargets;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Program;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.lookup.Verdicts;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Variability;

/**
 * Checks the balance of classes, and of their components with the values that those are given. A
 * class is counted once for each structure that it takes, however many components share that.
 */
public final class BalanceChecker {
  private static final int MAX_DEPTH = 100;

  private final Verdicts verdicts;
  private final WhenTargets whenTargets;
  private final Map<ClassDefinition, List<String>> structural = new HashMap<>();
  private final Map<Structure, Integer> countedToDepth = new HashMap<>();
  private final Set<ClassDefinition> unbalanced = new HashSet<>();

  /**
   * What the count of a class may depend on.
   *
   * @param numbers its Integer, Boolean and enumeration parameters, and the sizes of its arrays
   */
  private record Structure(
      ClassDefinition definition,
      List<Optional<Double>> numbers,
      Map<String, ClassDefinition> redeclared) {}

  public BalanceChecker(Program program, WhenTargets whenTargets) {
    verdicts = new Verdicts(program);
    this.whenTargets = whenTargets;
  }

  /** Checks a class with its default values, and its own components. */
  public void checkClass(ClassMember type) {
    if (Undecided.attempt(() -> !isSizedByConnections(type.scope())).orElse(false)) {
      check(type.scope(), Values.ofParameters(whenTargets), 1);
    }
  }

  /** Checks a model, and its components at any depth. */
  public void checkModel(ClassMember model) {
    check(model.scope(), Values.ofParameters(whenTargets), MAX_DEPTH);
  }

  private void check(Scope scope, Values values, int depth) {
    boolean hasEquations = Kinds.isModelOrBlock(scope) || Kinds.of(scope) == ClassKind.CLASS;
    Optional<Structure> structure =
        hasEquations
            ? Undecided.attempt(() -> structure(scope, values))
                .filter(any -> !scope.type().isPartial())
            : Optional.empty();
    if (structure.isEmpty() || countedToDepth.getOrDefault(structure.get(), -1) >= depth) {
      return;
    }
    // Having been here once is enough for a model, whose depth is without bound.
    int reach = depth > 1 ? MAX_DEPTH : depth;
    if (countedToDepth.put(structure.get(), reach) == null && Kinds.isModelOrBlock(scope)) {
      verdicts.pass(
          scope.type(),
          found ->
              Undecided.attempt(new LocalBalance(scope, values, found)::imbalance)
                  .flatMap(counts -> counts)
                  .ifPresent(counts -> report(scope, structure.get(), values, counts, found)));
    }
    if (depth > 0) {
      for (ComponentMember component : scope.components()) {
        if (Undecided.attempt(() -> isPresentPart(component, values)).orElse(false)) {
          check(component.scope(), values, depth - 1);
        }
      }
    }
  }

  private static boolean isPresentPart(ComponentMember component, Values values) {
    return !Kinds.isData(component.type().scope())
        && (component.isInner() || !component.isOuter())
        && new Variables(values).instances(component) > 0;
  }

  private void report(
      Scope scope, Structure structure, Values values, String counts, Diagnostics diagnostics) {
    ClassMember type = scope.type();
    Optional<ComponentMember> component =
        scope.component().filter(any -> !structure.equals(structure(type.scope(), values)));
    if (unbalanced.add(type.definition())) {
      diagnostics.report(
          Rule.LOCAL_BALANCE,
          component.<EObject>map(Member::node).orElse(type.definition()),
          component.map(part -> "with the values that it has as " + part.name() + ", ").orElse("")
              + "the "
              + Kinds.of(scope)
              + " "
              + type.name()
              + " has "
              + counts);
    }
  }

  private Structure structure(Scope scope, Values values) {
    var numbers = new ArrayList<Optional<Double>>();
    for (String name :
        structural.computeIfAbsent(scope.definition(), any -> structuralNames(scope))) {
      if (scope.member(name).orElse(null) instanceof ComponentMember component) {
        List<Dimension> shape = values.components().shape(component);
        shape.forEach(dimension -> numbers.add(dimension.size().map(Double::valueOf)));
        numbers.add(shape.isEmpty() ? values.number(component) : Optional.empty());
      }
    }
    var redeclared = new HashMap<String, ClassDefinition>();
    scope
        .modifier()
        .children()
        .forEach(
            (name, modifier) -> {
              if (modifier.layers().stream().anyMatch(layer -> layer.redeclaration().isPresent())) {
                scope
                    .member(name)
                    .ifPresent(member -> redeclared.put(name, Kinds.core(member.scope())));
              }
            });
    return new Structure(scope.definition(), numbers, redeclared);
  }

  private static List<String> structuralNames(Scope scope) {
    return scope.components().stream()
        .filter(
            component ->
                component.isArray()
                    || component.variability().compareTo(Variability.PARAMETER) >= 0
                        && BaseType.of(component).isDiscreteValued()
                        && BaseType.of(component) != BaseType.Simple.STRING)
        .map(Member::name)
        .toList();
  }

  /** Such a parameter is 0 until something is connected, which need not be a legal value. */
  private static boolean isSizedByConnections(Scope scope) {
    return Kinds.isModelOrBlock(scope)
        && scope.components().stream()
            .anyMatch(
                component ->
                    component.variability() == Variability.PARAMETER
                        && Bodies.annotation(
                                component.component().getAnnotation(), "Dialog", "connectorSizing")
                            .isPresent());
  }
}
