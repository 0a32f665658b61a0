package org.eix.modelica.internal.check;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eix.modelica.internal.typing.Components;
import org.eix.modelica.internal.typing.Dimension;
import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.internal.typing.Subtyping;
import org.eix.modelica.internal.typing.Typer;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.DeclaredMember;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.ClassDefinition;

/** Checks that an inner component fits the outer ones that stand for it (section 5.4). */
final class InnerOuterRules {
  /** For each class, the outer components in it at any depth that it has no inner one for. */
  private final Map<ClassDefinition, Set<ComponentMember>> open = new HashMap<>();

  void check(Scope scope, Typer typer) {
    if (scope.components().stream().noneMatch(DeclaredMember::isInner)) {
      return;
    }
    for (ComponentMember outer : within(scope)) {
      inner(scope, outer)
          .ifPresent(
              inner ->
                  mismatch(inner, outer, typer.values().components())
                      .ifPresent(
                          reason ->
                              typer
                                  .diagnostics()
                                  .report(
                                      Rule.INNER_SUBTYPE,
                                      inner.node(),
                                      "the inner "
                                          + inner.name()
                                          + " does not fit the outer one in "
                                          + outer.original().scope().type().fullName()
                                          + ": "
                                          + reason)));
    }
  }

  private static Optional<String> mismatch(
      ComponentMember inner, ComponentMember outer, Components components) {
    if (inner.variability().compareTo(outer.variability()) < 0) {
      return Optional.of("it must be a " + outer.variability());
    }
    return Dimension.fit(components.shape(inner), components.shape(outer))
        ? Subtyping.mismatch(inner.type().scope(), outer.type().scope())
        : Optional.of("their dimensions differ");
  }

  private static Optional<ComponentMember> inner(Scope scope, ComponentMember outer) {
    return scope.member(outer.name()).orElse(null) instanceof ComponentMember found
            && found.isInner()
        ? Optional.of(found)
        : Optional.empty();
  }

  /** The outer components that the components of a class leave open. */
  private Set<ComponentMember> within(Scope scope) {
    var found = new LinkedHashSet<ComponentMember>();
    for (ComponentMember component : scope.components()) {
      Scope type = component.type().scope();
      if (!Kinds.isData(type) && (component.isInner() || !component.isOuter())) {
        found.addAll(leftOpenBy(type));
      }
    }
    return found;
  }

  private Set<ComponentMember> leftOpenBy(Scope type) {
    if (open.putIfAbsent(type.definition(), Set.of()) == null) {
      Set<ComponentMember> found = within(type);
      found.removeIf(outer -> inner(type, outer).isPresent());
      type.components().stream().filter(DeclaredMember::isOuter).forEach(found::add);
      open.put(type.definition(), found);
    }
    return open.get(type.definition());
  }
}
