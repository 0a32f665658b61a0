package org.eix.modelica.internal.check;

import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.internal.typing.BaseType;
import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.internal.typing.NamePath;
import org.eix.modelica.internal.typing.Place;
import org.eix.modelica.internal.typing.Typed;
import org.eix.modelica.internal.typing.Typer;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Declared;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Colon;
import org.eix.modelica.provisional.syntax.Component;
import org.eix.modelica.provisional.syntax.ComponentClause;
import org.eix.modelica.provisional.syntax.ConnectionKind;
import org.eix.modelica.provisional.syntax.Element;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.ShortBody;
import org.eix.modelica.provisional.syntax.Subscripts;
import org.eix.modelica.provisional.syntax.Variability;

/**
 * Checks the elements that a class declares: their prefixes, sizes and conditions (section 4.4).
 */
record DeclarationRules(Scope scope, Typer typer) {

  void check(Element element) {
    var redeclarations = new RedeclarationRules(typer);
    for (String name : Declared.names(element)) {
      if (Scope.replacesInherited(element)) {
        redeclarations.checkElement(element, name, scope);
      }
    }
    redeclarations.checkConstraint(new Declared(element, scope));
    if (element.getDefinition() instanceof ComponentClause clause) {
      checkClause(clause);
      for (Component component : clause.getComponents()) {
        if (scope.member(component.getName()).orElse(null) instanceof ComponentMember member
            && member.node().equals(component)) {
          checkPrefixes(member);
          checkInstance(member);
          new ModifierRules(typer).checkComponent(member, scope);
        }
      }
    } else if (element.isOuter()
        && !element.isInner()
        && element.getDefinition() instanceof ClassDefinition definition
        && definition.getBody() instanceof ShortBody body
        && body.getModification() != null) {
      throw Rule.OUTER_MODIFIED.broken(
          body, definition.getName() + " is outer and cannot be modified");
    }
  }

  /** What a redeclaration in a modifier has as well. */
  void checkClause(ComponentClause clause) {
    typer.names().typeOfComponent(clause.getType(), scope);
    checkDimensions(clause.getSubscripts());
    for (Component component : clause.getComponents()) {
      checkDimensions(component.getSubscripts());
      Expression condition = component.getCondition();
      if (condition != null
          && typer
              .expect(BaseType.Simple.BOOLEAN, condition, Place.in(scope))
              .variesMoreThan(Variability.PARAMETER)) {
        report(Rule.CONDITION, condition, "the condition of a component cannot vary with time");
      }
    }
  }

  /** Takes null for none. */
  void checkDimensions(Subscripts dimensions) {
    if (dimensions != null) {
      dimensions.getItems().stream()
          .filter(size -> !(size instanceof Colon))
          .forEach(size -> typer.diagnostics().attempt(() -> checkDimension(size)));
    }
  }

  private void checkDimension(Expression written) {
    Place place = Place.in(scope);
    Typed size = typer.of(written, place);
    if (NamePath.type(written, place).isPresent()) {
      return;
    }
    size.require(BaseType.Simple.INTEGER, written);
    if (size.variesMoreThan(Variability.PARAMETER) && ModifierRules.knowsVariability(scope)) {
      throw Rule.DIMENSION_VARIES.broken(written, "the size of an array cannot vary with time");
    }
    if (typer.values().number(written, place).filter(value -> value < 0).isPresent()) {
      throw Rule.NEGATIVE_DIMENSION.broken(written, "the size of an array cannot be negative");
    }
  }

  private void checkPrefixes(ComponentMember component) {
    Scope type = component.type().scope();
    ComponentClause clause = component.clause();
    boolean fixed = component.variability().compareTo(Variability.PARAMETER) >= 0;
    boolean causal = component.causality() != Causality.NONE;
    boolean flows = component.connection() != ConnectionKind.POTENTIAL;
    if (Kinds.isModelOrBlock(type)
        && (causal || flows || component.variability() != Variability.CONTINUOUS)) {
      report(
          Rule.TYPE_PREFIX,
          clause,
          "only a type, a record or a connector can have such a prefix, not a " + Kinds.of(type));
    } else if (fixed && Kinds.isConnector(component)) {
      report(
          Rule.CONNECTOR_PARAMETER, clause, "a connector cannot be a " + component.variability());
    } else if (fixed
        && component.causality() == Causality.INPUT
        && Kinds.of(scope) != ClassKind.FUNCTION) {
      report(Rule.INPUT_PARAMETER, clause, "an input cannot be a " + component.variability());
    } else if (flows && anyPart(component, 0, DeclarationRules::isNoReal)) {
      report(Rule.FLOW_TYPE, clause, "a " + component.connection() + " variable must be Real");
    } else if (Kinds.isData(type) && type.primitive().isEmpty()) {
      checkNoSecondPrefix(component, causal, flows);
    }
  }

  /** The compliance suite has a flow of outputs as valid, so only prefixes of one group clash. */
  private void checkNoSecondPrefix(ComponentMember component, boolean causal, boolean flows) {
    Predicate<ComponentMember> clashes =
        part ->
            !part.equals(component)
                && (causal && part.causality() != Causality.NONE
                    || (causal || flows) && part.connection() != ConnectionKind.POTENTIAL);
    if ((causal || flows) && anyPart(component, 0, clashes)) {
      report(
          Rule.PREFIX_CONFLICT,
          component.clause(),
          "the prefix of "
              + component.name()
              + " applies to all its elements, but one has its own");
    }
  }

  private static boolean isNoReal(ComponentMember part) {
    return BaseType.of(part).isDiscreteValued();
  }

  private static boolean anyPart(
      ComponentMember component, int depth, Predicate<ComponentMember> test) {
    Scope type = component.type().scope();
    return test.test(component)
        || type.primitive().isEmpty()
            && type.components().stream()
                .anyMatch(part -> anyPart(part, Kinds.below(part, depth), test));
  }

  private static boolean hasInputConnector(Scope model) {
    return model.components().stream()
        .filter(part -> Kinds.isConnector(part) && !model.hides(part.name()))
        .filter(
            connector ->
                connector.condition().isEmpty() && !Kinds.isExpandable(connector.type().scope()))
        .anyMatch(connector -> anyPart(connector, 0, part -> part.causality() == Causality.INPUT));
  }

  private void checkInstance(ComponentMember component) {
    ClassMember type = component.type();
    if ((component.isInner() || component.isOuter())
        && Kinds.isModelOrBlock(type.scope())
        && hasInputConnector(type.scope())) {
      report(
          Rule.INNER_WITH_INPUTS,
          component.node(),
          type.name() + " has a connector with inputs, so it cannot be inner or outer");
    }
    if (type.isPartial()
        && Kinds.of(type.scope()) != ClassKind.FUNCTION
        && !Kinds.mayBeReplaced(component)
        && !Kinds.isUnfinished(scope)) {
      report(
          Rule.PARTIAL_COMPONENT,
          component.clause(),
          type.name() + " is partial and cannot be a component");
    }
    if (Kinds.of(scope) != ClassKind.FUNCTION
        && !component.isArray()
        && !component.isOuter()
        && component.condition().isEmpty()
        && !Kinds.mayBeReplaced(component)
        && type.scope().withBases().stream()
            .anyMatch(level -> level.definition().equals(scope.definition()))) {
      report(Rule.RECURSIVE_COMPONENT, component.node(), scope.type().name() + " contains itself");
    }
  }

  private void report(Rule rule, EObject where, String message) {
    typer.diagnostics().report(rule, where, message);
  }
}
