package org.eix.modelica.internal.check;

import java.util.HashMap;
import java.util.HashSet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.internal.typing.Typer;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Declared;
import org.eix.modelica.provisional.lookup.DeclaredMember;
import org.eix.modelica.provisional.lookup.Deselections;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.ComponentClause;
import org.eix.modelica.provisional.syntax.Connect;
import org.eix.modelica.provisional.syntax.Deselection;
import org.eix.modelica.provisional.syntax.Element;
import org.eix.modelica.provisional.syntax.Extends;
import org.eix.modelica.provisional.syntax.LongBody;
import org.eix.modelica.provisional.syntax.ShortBody;

/** What a class may extend, and what it may inherit twice (sections 4.5.2 and 7.1). */
record InheritanceRules(Scope scope, Typer typer) {
  void check() {
    for (Scope.Base base : scope.bases()) {
      typer.diagnostics().attempt(() -> checkKind(base));
      typer.diagnostics().attempt(() -> checkCombination(base));
      typer.diagnostics().attempt(() -> checkClause(base));
    }
    checkDuplicates();
  }

  private void checkClause(Scope.Base base) {
    var modifiers = new ModifierRules(typer);
    Scope unmodified = base.scope().type().scope();
    if (base.clause() instanceof Extends clause) {
      typer.names().type(clause.getType(), scope);
      if (Kinds.mayBeReplaced(clause.getType(), scope)) {
        report(
            Rule.REPLACEABLE_BASE,
            clause,
            String.join(".", clause.getType().getParts())
                + " is replaceable, or is reached through a class that is, and cannot be extended");
      }
      modifiers.checkInherited(clause.getModification(), scope, unmodified);
      checkDeselections(clause, unmodified);
    } else if (base.clause() instanceof LongBody body) {
      modifiers.checkInherited(body.getModification(), scope, unmodified);
    } else if (base.clause() instanceof ShortBody body) {
      Scope outside = scope.enclosing().orElse(scope);
      scope.enclosing().ifPresent(around -> typer.names().type(body.getType(), around));
      modifiers.checkShortDefinition(body, outside, unmodified);
    }
  }

  private void checkKind(Scope.Base base) {
    ClassKind heir = Kinds.of(scope);
    ClassKind kind = Kinds.of(base.scope());
    String name = base.scope().type().name();
    boolean allowed =
        kind == heir
            || kind == ClassKind.CLASS
            || switch (heir) {
              case CLASS -> true;
              case MODEL -> kind == ClassKind.BLOCK || kind == ClassKind.RECORD;
              case BLOCK -> kind == ClassKind.RECORD;
              case CONNECTOR -> kind == ClassKind.RECORD || kind == ClassKind.TYPE;
              default -> false;
            };
    if (!allowed) {
      throw Rule.BASE_KIND.broken(
          base.clause(), "a " + heir + " cannot extend the " + kind + " " + name);
    }
    if (kind == ClassKind.CONNECTOR
        && scope.definition().isExpandable() != Kinds.isExpandable(base.scope())
        && base.clause() instanceof Extends) {
      throw Rule.BASE_KIND.broken(
          base.clause(), "an expandable connector and a plain one cannot extend each other");
    }
    if (base.scope().definition().isImpure()
        && !scope.definition().isImpure()
        && base.clause() instanceof Extends) {
      report(
          Rule.IMPURE_BASE,
          base.clause(),
          "what extends the impure function " + name + " must be impure");
    }
    if (Kinds.isOperatorRecord(base.scope()) && !(base.clause() instanceof ShortBody)) {
      throw Rule.OPERATOR_RECORD_BASE.broken(
          base.clause(), "only a short class definition can extend the operator record " + name);
    }
    if (base.clause() instanceof Extends && holdsOperatorRecord(base.scope().definition())) {
      throw Rule.OPERATOR_RECORD_BASE.broken(
          base.clause(), name + " holds an operator record, and cannot be extended");
    }
    if (Kinds.isExternalObject(base.scope()) && !Kinds.isExternalObjectItself(base.scope())) {
      throw Rule.EXTERNAL_OBJECT.broken(
          base.clause(), "the external object " + name + " cannot be extended");
    }
  }

  private static boolean holdsOperatorRecord(ClassDefinition definition) {
    return Bodies.definitions(definition, ClassDefinition.class).stream()
        .anyMatch(
            nested ->
                nested.isOperator()
                    && nested.getKind() == ClassKind.RECORD
                    && nested.getBody() instanceof LongBody);
  }

  /** A simple type, an array and a class with a prefix take nothing beside them but classes. */
  private void checkCombination(Scope.Base base) {
    boolean standsAlone =
        base.scope().primitive().isPresent()
            || base.scope().withBases().stream()
                .anyMatch(
                    level ->
                        level.definition().getBody() instanceof ShortBody body
                            && (body.getSubscripts() != null
                                || body.getCausality() != Causality.NONE));
    if (standsAlone
        && (!Bodies.definitions(scope.definition(), ComponentClause.class).isEmpty()
            || !Bodies.sections(scope.definition()).isEmpty()
            || scope.bases().stream()
                .anyMatch(other -> !other.equals(base) && !other.scope().components().isEmpty()))) {
      throw Rule.COMBINED_BASE.broken(
          base.clause(),
          base.scope().type().name()
              + " is a simple type or an array, or has a prefix, so what extends it can have no"
              + " further components or equations");
    }
  }

  private void checkDeselections(Extends clause, Scope base) {
    if (clause.getModification() == null) {
      return;
    }
    for (Deselection deselection :
        EcoreUtil2.typeSelect(clause.getModification().getArguments(), Deselection.class)) {
      boolean matches =
          deselection.getName() == null
              ? base.withBases().stream()
                  .flatMap(level -> Bodies.sections(level.definition()).stream())
                  .flatMap(part -> EcoreUtil2.getAllContentsOfType(part, Connect.class).stream())
                  .anyMatch(connect -> Deselections.matches(deselection, connect))
              : base.member(deselection.getName()).orElse(null) instanceof ComponentMember part
                  && (Kinds.isConnector(part) || !Kinds.isData(part.scope()));
      if (!matches) {
        report(
            Rule.DESELECTION,
            deselection,
            base.type().name() + " has no such model, block, connector or connection to leave out");
      }
    }
  }

  /** Of elements with the same name only one is kept, so they must say the same. */
  private void checkDuplicates() {
    var seen = new HashMap<String, Member>();
    for (Element element : Bodies.elements(scope.definition())) {
      if (!Scope.replacesInherited(element) && !scope.bases().isEmpty()) {
        Declared.names(element)
            .forEach(name -> scope.member(name).ifPresent(own -> seen.put(name, own)));
      }
    }
    if (scope.primitive().isPresent() || seen.isEmpty() && scope.bases().size() < 2) {
      return;
    }
    var earlier = new HashSet<>(seen.keySet());
    for (Scope.Base base : scope.bases()) {
      for (String name : base.scope().names()) {
        if (!base.deselects(name) && !earlier.add(name)) {
          typer.diagnostics().attempt(() -> checkDuplicate(name, base));
        }
      }
    }
  }

  private void checkDuplicate(String name, Scope.Base base) {
    if (scope.member(name).orElse(null) instanceof DeclaredMember kept
        && base.scope().member(name).orElse(null) instanceof DeclaredMember dropped) {
      boolean own = kept.original().scope().equals(scope);
      Likeness.difference(kept, dropped)
          .ifPresent(
              difference ->
                  report(
                      Rule.INHERITED_TWICE,
                      own ? kept.node() : base.clause(),
                      name
                          + (own ? " is inherited and declared here" : " is inherited twice")
                          + ", with different "
                          + difference
                          + "; use a modifier, redeclare or another name"));
    }
  }

  private void report(Rule rule, EObject where, String message) {
    typer.diagnostics().report(rule, where, message);
  }
}
