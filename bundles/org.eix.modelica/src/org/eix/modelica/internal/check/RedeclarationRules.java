package org.eix.modelica.internal.check;

import java.util.Collections;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.internal.typing.Components;
import org.eix.modelica.internal.typing.Dimension;
import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.internal.typing.Subtyping;
import org.eix.modelica.internal.typing.Typer;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Declared;
import org.eix.modelica.provisional.lookup.DeclaredMember;
import org.eix.modelica.provisional.lookup.Lookup;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Modifier;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Component;
import org.eix.modelica.provisional.syntax.ComponentClause;
import org.eix.modelica.provisional.syntax.Constraint;
import org.eix.modelica.provisional.syntax.Element;
import org.eix.modelica.provisional.syntax.Extends;
import org.eix.modelica.provisional.syntax.ShortBody;
import org.eix.modelica.provisional.syntax.Subscripts;
import org.eix.modelica.provisional.syntax.Variability;

/** What may be redeclared, and as what (section 7.3). */
record RedeclarationRules(Typer typer) {
  /** Checks an element of a class that replaces one that is inherited. */
  void checkElement(Element element, String name, Scope scope) {
    Scope.Base base =
        scope.bases().stream()
            .filter(candidate -> !candidate.deselects(name))
            .filter(candidate -> candidate.scope().member(name).isPresent())
            .findFirst()
            .orElseThrow(
                () ->
                    Rule.NOTHING_TO_REDECLARE.broken(
                        element, "no element " + name + " is inherited that this could replace"));
    Scope unmodified = base.scope().type().scope();
    if (!(unmodified.member(name).orElseThrow() instanceof DeclaredMember before)
        || before.isFinal()) {
      throw Rule.FINAL.broken(element, name + " is final and cannot be redeclared");
    }
    if (Bodies.isProtected(element) != (base.isProtected() || unmodified.hides(name))) {
      throw Rule.REDECLARED_VISIBILITY.broken(
          element, "a redeclaration cannot change whether " + name + " is protected");
    }
    if (base.clause() instanceof Extends clause
        && Modifier.of(clause.getModification(), scope).children().containsKey(name)) {
      throw Rule.MODIFIED_ONCE.broken(
          element, name + " is redeclared here, and also modified in the extends clause");
    }
    if (!element.isRedeclare() && isUsedIn(unmodified, before)) {
      throw Rule.CLASS_EXTENDS.broken(
          element,
          "tools differ in whether this replaces the "
              + name
              + " that "
              + unmodified.type().name()
              + " uses itself; write 'redeclare'");
    }
    checkReplacement(
        before, (DeclaredMember) scope.member(name).orElseThrow(), new Declared(element, scope));
  }

  /** Takes an element before and after a redeclaration. */
  void checkReplacement(DeclaredMember before, DeclaredMember after, Declared replacement) {
    Element where = replacement.element();
    String name = before.name();
    if (!before.effective().element().isReplaceable() && !keepsType(before, after)) {
      if (!before.original().element().isReplaceable()
          || Kinds.of(before.scope()) != ClassKind.PACKAGE) {
        throw Rule.NOT_REPLACEABLE.broken(where, name + " is not replaceable");
      }
      typer
          .diagnostics()
          .report(
              Rule.PACKAGE_REDECLARED_AGAIN,
              where,
              name + " has been redeclared without 'replaceable'");
    }
    if (before instanceof ComponentMember old && after instanceof ComponentMember component) {
      checkComponent(old, component, replacement);
    }
    Scope constraining = constraining(before, after.original());
    Scope type =
        after instanceof ComponentMember component ? component.type().scope() : after.scope();
    checkSubtype(type, constraining, name, where);
    if (where.getConstraint() != null) {
      Scope narrowed = Lookup.type(where.getConstraint().getType(), replacement.scope()).scope();
      checkSubtype(narrowed, constraining, name, where.getConstraint());
    }
  }

  /** Checks the constraining clause of a declaration, if it has one. */
  void checkConstraint(Declared declared) {
    Constraint constraint = declared.element().getConstraint();
    if (constraint == null) {
      return;
    }
    Scope scope = declared.scope();
    Scope constraining = typer.names().type(constraint.getType(), scope).scope();
    String name = Declared.names(declared.element()).get(0);
    if (Kinds.mayBeReplaced(constraint.getType(), scope)) {
      typer
          .diagnostics()
          .report(
              Rule.REPLACEABLE_CONSTRAINT,
              constraint,
              "a constraining class cannot be replaceable itself");
    }
    Optional<Scope> type = typeOf(declared);
    type.ifPresent(given -> checkSubtype(given, constraining, name, declared.element()));
    if (type.filter(
            given ->
                Components.rank(given.dimensions()) != Components.rank(constraining.dimensions()))
        .isPresent()) {
      throw Rule.CONSTRAINING_TYPE.broken(
          constraint, "the type of " + name + " and this one differ in their number of dimensions");
    }
    int rank =
        declared.element().getDefinition() instanceof ComponentClause clause
            ? rank(clause.getSubscripts()) + rank(clause.getComponents().get(0).getSubscripts())
            : 0;
    new ModifierRules(typer)
        .checkConstraining(
            constraint.getModification(),
            scope,
            constraining,
            Collections.nCopies(rank, Dimension.UNKNOWN));
  }

  private static int rank(Subscripts dimensions) {
    return dimensions == null ? 0 : dimensions.getItems().size();
  }

  private static void checkComponent(
      ComponentMember before, ComponentMember after, Declared replacement) {
    Element where = replacement.element();
    if (before.variability() == Variability.CONSTANT) {
      throw Rule.CONSTANT_REDECLARED.broken(
          where, before.name() + " is a constant and cannot be redeclared");
    }
    if (((Component) replacement.node(before.name())).getCondition() != null) {
      throw Rule.REDECLARED_PREFIX.broken(where, "a redeclaration cannot have a condition");
    }
    Subtyping.prefixMismatch(after, before)
        .ifPresent(
            reason -> {
              throw Rule.REDECLARED_PREFIX.broken(
                  where, "this does not fit what it replaces: " + reason);
            });
  }

  private void checkSubtype(Scope given, Scope constraining, String name, EObject where) {
    if (given.type().isPartial()
        && given.withBases().stream()
            .anyMatch(level -> !level.equals(given) && Kinds.mayBeReplaced(level.type()))) {
      return; // It passes on a class that is yet to be chosen.
    }
    Diagnostics diagnostics = typer.diagnostics();
    String wanted = constraining.type().fullName();
    Subtyping.mismatch(given, constraining)
        .ifPresent(
            reason ->
                diagnostics.report(
                    Rule.CONSTRAINING_TYPE,
                    where,
                    name + " must be a subtype of " + wanted + ", but " + reason));
    Subtyping.furtherInput(given, constraining)
        .ifPresent(
            input ->
                diagnostics.report(
                    Rule.FURTHER_INPUT,
                    where,
                    wanted + " has no input " + input.name() + ", so it needs a default"));
  }

  /** The last constraining clause says it, or else the first declaration (section 7.3.2). */
  private static Scope constraining(DeclaredMember before, Declared original) {
    return Stream.concat(
            before.applied().layers().stream().flatMap(layer -> layer.redeclaration().stream()),
            Stream.of(original))
        .filter(declared -> declared.element().getConstraint() != null)
        .findFirst()
        .map(
            declared ->
                Lookup.type(declared.element().getConstraint().getType(), declared.scope()).scope())
        .orElseGet(
            () ->
                before instanceof ClassMember type
                    ? type.asDeclared().scope()
                    : typeOf(original).orElseThrow());
  }

  /** The class that a declaration names or defines; empty for an enumeration in a modifier. */
  private static Optional<Scope> typeOf(Declared declared) {
    Scope scope = declared.scope();
    if (declared.element().getDefinition() instanceof ComponentClause clause) {
      return Optional.of(Lookup.type(clause.getType(), scope).scope());
    }
    var definition = (ClassDefinition) declared.element().getDefinition();
    return definition.getBody() instanceof ShortBody body
        ? Optional.of(
            Lookup.type(body.getType(), scope)
                .instantiate(Modifier.of(body.getModification(), scope)))
        : scope
            .member(definition.getName())
            .filter(own -> own.node().equals(definition))
            .map(Member::scope);
  }

  /** A component that is not replaceable may still get a stricter variability or a size. */
  private static boolean keepsType(Member before, Member after) {
    return before instanceof ComponentMember old
        && after instanceof ComponentMember component
        && old.type().name().equals(component.type().name())
        && Kinds.core(old.type().scope()).equals(Kinds.core(component.type().scope()));
  }

  private static boolean isUsedIn(Scope base, Member type) {
    return base.components().stream().anyMatch(component -> component.type().equals(type));
  }
}
