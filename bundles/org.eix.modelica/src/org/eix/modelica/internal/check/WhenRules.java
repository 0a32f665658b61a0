package org.eix.modelica.internal.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.modelica.internal.typing.BaseType;
import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.internal.typing.NamePath;
import org.eix.modelica.internal.typing.Place;
import org.eix.modelica.internal.typing.Typed;
import org.eix.modelica.internal.typing.Typer;
import org.eix.modelica.internal.typing.WhenTargets;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Branch;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.Clause;
import org.eix.modelica.provisional.syntax.ClauseSection;
import org.eix.modelica.provisional.syntax.Equality;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.If;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Variability;
import org.eix.modelica.provisional.syntax.When;

/** Where a when-clause may stand, and what it may hold (sections 8.3.5 and 11.2.7). */
record WhenRules(Typer typer) {
  /** Returns whether the condition may be a clock, for which other rules hold. */
  boolean checkCondition(Expression written, Place place) {
    Typed condition = typer.of(written, place);
    if (!condition.isKnown() || condition.base() == BaseType.Simple.CLOCK) {
      return true;
    }
    if (condition.base() != BaseType.Simple.BOOLEAN || condition.rank() > 1) {
      typer
          .diagnostics()
          .report(
              Rule.WHEN_CONDITION,
              written,
              "this is " + condition + " where Boolean, or a vector of it, is needed");
    } else if (condition.variesMoreThan(Variability.DISCRETE)) {
      typer
          .diagnostics()
          .report(
              Rule.WHEN_CONDITION_VARIES,
              written,
              "the condition of a when-clause must cause events");
    }
    return false;
  }

  static void checkPlace(When when, ClauseRules.Site site) {
    if (site.place().isInFunction() || site.place().timing() != Place.Timing.CONTINUOUS) {
      throw Rule.WHEN_PLACE.broken(
          when,
          "a when-clause cannot stand in a function, an initial section or another when-clause");
    }
    if (site.section().isAlgorithm() && !when.eContainer().equals(site.section())) {
      throw Rule.WHEN_STATEMENT_PLACE.broken(
          when, "a when-statement cannot stand in a loop or an if-statement");
    }
    if (site.dependsOnTime()) {
      throw Rule.WHEN_PLACE.broken(
          when, "a when-clause cannot depend on a condition that varies with time");
    }
  }

  void checkBody(When when, ClauseRules.Site site) {
    WhenTargets.under(when).forEach(target -> checkTarget(target, site));
    if (site.section().isAlgorithm()) {
      return;
    }
    for (Equality equation : EcoreUtil2.getAllContentsOfType(when, Equality.class)) {
      if (equation.getRight() != null && WhenTargets.under(equation).findAny().isEmpty()) {
        throw Rule.WHEN_EQUATION.broken(
            equation, "in a when-clause, the left side must be a variable");
      }
    }
    checkSameVariables(when.getBranches().stream().map(Branch::getBody).toList(), when);
  }

  /** Takes the left side of an equation in a when-clause. */
  void checkSubscripts(Reference target, Place place) {
    if (typer
        .references()
        .select(target, place)
        .filter(found -> found.subscripts().compareTo(Variability.PARAMETER) < 0)
        .isPresent()) {
      throw Rule.WHEN_EQUATION.broken(
          target, "in a when-clause, the subscripts on the left cannot vary with time");
    }
  }

  /** For an if-equation in a when-clause whose conditions vary. */
  static void checkSameVariables(If choice) {
    checkSameVariables(
        Stream.concat(
                choice.getBranches().stream().map(Branch::getBody),
                Stream.of(choice.getOtherwise()))
            .toList(),
        choice);
  }

  /** The rules that concern all when-clauses of a class together. */
  void checkClass(Scope scope, WhenTargets whenTargets) {
    var defined = new HashMap<String, When>();
    var reset = new HashMap<String, When>();
    for (Scope level : scope.withBases()) {
      for (When when : WhenTargets.clauses(level.definition())) {
        if (when.eContainer() instanceof ClauseSection section && !section.isAlgorithm()) {
          unconditional(when)
              .flatMap(WhenTargets::under)
              .forEach(target -> checkOnce(target, when, defined, Rule.WHEN_SINGLE_ASSIGNMENT));
          unconditional(when)
              .flatMap(WhenRules::reinitialised)
              .forEach(state -> checkOnce(state, when, reset, Rule.REINIT_ONCE));
        }
      }
    }
    if (Kinds.isModelOrBlock(scope) && !Kinds.isUnfinished(scope)) {
      scope
          .components()
          .forEach(component -> checkDiscreteIsAssigned(component, scope, whenTargets));
    }
  }

  private void checkDiscreteIsAssigned(
      ComponentMember component, Scope scope, WhenTargets whenTargets) {
    if (component.variability() == Variability.DISCRETE
        && BaseType.of(component) == BaseType.Simple.REAL
        && component.causality() != Causality.INPUT
        && !Kinds.isConnector(component)
        && !component.isOuter()
        && !whenTargets.assigns(scope, List.of(component.name()))) {
      typer
          .diagnostics()
          .report(
              Rule.DISCRETE_NOT_ASSIGNED,
              component.node(),
              component.name() + " is a discrete Real, so a when-clause must assign it");
    }
  }

  private void checkOnce(Reference variable, When when, Map<String, When> seen, Rule rule) {
    boolean whole = variable.getParts().stream().allMatch(part -> part.getSubscripts() == null);
    if (whole && !seen.computeIfAbsent(NamePath.text(variable), name -> when).equals(when)) {
      typer
          .diagnostics()
          .report(
              rule,
              variable,
              "another when-clause sets " + NamePath.text(variable) + " too; use elsewhen");
    }
  }

  private static Stream<Equality> unconditional(When when) {
    return when.getBranches().stream()
        .flatMap(branch -> EcoreUtil2.typeSelect(branch.getBody(), Equality.class).stream());
  }

  private static Stream<Reference> reinitialised(Equality equation) {
    return equation.getLeft() instanceof Call call
            && "reinit".equals(NamePath.text(call.getFunction()))
            && !call.getArguments().isEmpty()
            && call.getArguments().get(0).getValue() instanceof Reference state
        ? Stream.of(state)
        : Stream.empty();
  }

  private static void checkTarget(Reference target, ClauseRules.Site site) {
    Member first = site.place().scope().member(target.getParts().get(0).getName()).orElse(null);
    if (!(first instanceof ComponentMember component)) {
      return;
    }
    if (Kinds.isModelOrBlock(component.type().scope())) {
      throw Rule.WHEN_IN_COMPONENT.broken(
          target, "a when-clause cannot assign a variable within the component " + first.name());
    }
    if (component.variability().compareTo(Variability.PARAMETER) >= 0) {
      throw Rule.WHEN_EQUATION.broken(target, "in a when-clause, the left side must be a variable");
    }
  }

  private static void checkSameVariables(List<? extends List<Clause>> branches, Clause where) {
    long different =
        branches.stream()
            .map(
                body ->
                    body.stream()
                        .flatMap(WhenTargets::under)
                        .map(NamePath::text)
                        .collect(Collectors.toSet()))
            .distinct()
            .count();
    if (different > 1) {
      throw Rule.WHEN_BRANCHES.broken(where, "each branch must determine the same variables");
    }
  }
}
