package org.eix.modelica.internal.check;

import com.google.common.collect.Iterables;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.modelica.internal.typing.BaseType;
import org.eix.modelica.internal.typing.Bound;
import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.internal.typing.NamePath;
import org.eix.modelica.internal.typing.Place;
import org.eix.modelica.internal.typing.References;
import org.eix.modelica.internal.typing.Subtyping;
import org.eix.modelica.internal.typing.Typer;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.ClauseSection;
import org.eix.modelica.provisional.syntax.DerivativeBody;
import org.eix.modelica.provisional.syntax.External;
import org.eix.modelica.provisional.syntax.LongBody;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Variability;

/** What a function and the class of an external object may hold (sections 12.2 and 12.9). */
record FunctionRules(Scope scope, Typer typer) {
  void check() {
    if (scope.bases().stream().anyMatch(base -> Kinds.isExternalObjectItself(base.scope()))) {
      checkExternalObject();
    }
    if (Kinds.of(scope) != ClassKind.FUNCTION) {
      return;
    }
    checkBody();
    scope.components().forEach(this::checkComponent);
    if (scope.definition().getBody() instanceof LongBody body && body.getExternal() != null) {
      checkExternal(body.getExternal());
    }
    if (scope.definition().getBody() instanceof DerivativeBody derivative) {
      checkPartialDerivative(derivative);
    }
  }

  private void checkBody() {
    var bodies = new LinkedHashSet<EObject>();
    for (Scope level : scope.withBases()) {
      for (ClauseSection section : Bodies.sections(level.definition())) {
        if (!section.isAlgorithm() || section.isInitial()) {
          report(
              Rule.FUNCTION_BODY, section, "a function cannot have equations or initial sections");
        } else {
          bodies.add(section);
        }
      }
      if (level.definition().getBody() instanceof LongBody body && body.getExternal() != null) {
        bodies.add(body.getExternal());
      }
    }
    if (bodies.size() > 1) {
      report(
          Rule.FUNCTION_BODY,
          Iterables.getLast(bodies),
          scope.type().name() + " has more than one algorithm or external clause");
    }
  }

  private void checkComponent(ComponentMember component) {
    boolean hidden = scope.hides(component.name());
    if (hidden == (component.causality() != Causality.NONE)) {
      report(
          Rule.FUNCTION_PARAMETERS,
          component.node(),
          component.name()
              + (hidden
                  ? " is protected, and cannot be an input or an output of a function"
                  : " is public in a function, so it must be an input or an output"));
    }
    if (component.causality() == Causality.INPUT) {
      Bound.written(component)
          .filter(bound -> bound.scope().mostDerived().equals(scope))
          .ifPresent(this::checkDefault);
    }
    if (BaseType.of(component) == BaseType.Simple.CLOCK) {
      report(Rule.FUNCTION_PARAMETERS, component.node(), "a function cannot hold a clock");
    }
  }

  private void checkDefault(Bound bound) {
    for (Reference use : EcoreUtil2.eAllOfType(bound.expression(), Reference.class)) {
      if (!(use.eContainer() instanceof Call)
          && bound.scope().member(use.getParts().get(0).getName()).orElse(null)
              instanceof ComponentMember other
          && other.causality() != Causality.INPUT
          && other.variability() == Variability.CONTINUOUS
          && References.declaration(use, other.name()).isEmpty()) {
        report(
            Rule.DEFAULT_ARGUMENT,
            use,
            "the default of an input cannot depend on " + other.name() + ", which is no input");
      }
    }
  }

  private void checkExternal(External external) {
    Place place = Place.in(scope);
    external.getArguments().forEach(argument -> typer.of(argument, place));
    Reference result = external.getResult();
    if (result != null && typer.of(result, place).isKnown()) {
      boolean isInput =
          NamePath.of(result, scope).orElseThrow().first() instanceof ComponentMember component
              && component.causality() == Causality.INPUT;
      if (isInput || typer.of(result, place).rank() > 0) {
        report(Rule.EXTERNAL_CALL, result, "an external call cannot return an input or an array");
      }
    }
  }

  private void checkPartialDerivative(DerivativeBody derivative) {
    List<String> inputs = Subtyping.inputs(scope).stream().map(Member::name).toList();
    derivative.getVariables().stream()
        .filter(variable -> !inputs.contains(variable))
        .forEach(
            variable ->
                report(Rule.ARGUMENTS, derivative, variable + " is no input of that function"));
  }

  private void checkExternalObject() {
    Optional<Scope> constructor = function("constructor");
    Optional<Scope> destructor = function("destructor");
    boolean complete =
        Kinds.of(scope) == ClassKind.CLASS
            && scope.names().equals(Set.of("constructor", "destructor"))
            && constructor
                .filter(f -> isOnlyThisObject(Subtyping.parameters(f, Causality.OUTPUT)))
                .isPresent()
            && destructor
                .filter(f -> isOnlyThisObject(Subtyping.inputs(f)))
                .filter(f -> Subtyping.parameters(f, Causality.OUTPUT).isEmpty())
                .isPresent();
    if (!complete) {
      report(
          Rule.EXTERNAL_OBJECT,
          scope.definition(),
          "an external object must be a class with nothing but a constructor that gives it and a"
              + " destructor that takes it");
    }
  }

  private Optional<Scope> function(String name) {
    return scope
        .member(name)
        .filter(member -> member instanceof ClassMember && !Kinds.mayBeReplaced(member))
        .map(Member::scope)
        .filter(function -> Kinds.of(function) == ClassKind.FUNCTION);
  }

  private boolean isOnlyThisObject(List<ComponentMember> parameters) {
    return parameters.size() == 1
        && parameters.get(0).type().definition().equals(scope.definition());
  }

  private void report(Rule rule, EObject where, String message) {
    typer.diagnostics().report(rule, where, message);
  }
}
