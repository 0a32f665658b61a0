package org.eix.modelica.internal.typing;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.eix.common.provisional.Spelling;
import org.eix.common.provisional.Words;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Lookup;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.BooleanLiteral;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.CallArgument;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Name;
import org.eix.modelica.provisional.syntax.PartialApplication;
import org.eix.modelica.provisional.syntax.Variability;

/** Checks one call of a function or of a constructor (sections 12.3, 12.4 and 12.6). */
final class FunctionCall {
  private final Typer typer;
  private final Call call;
  private final List<Typed> arguments;
  private final Place place;

  FunctionCall(Typer typer, Call call, List<Typed> arguments, Place place) {
    this.typer = typer;
    this.call = call;
    this.arguments = arguments;
    this.place = place;
  }

  /** A function with some of its inputs given (section 12.4.2.1). */
  static Typed partial(PartialApplication application, Typer typer, Place place) {
    List<Typed> given =
        application.getArguments().stream().map(a -> typer.of(a.getValue(), place)).toList();
    Name name = application.getType();
    Member function = Iterables.getLast(Lookup.along(name, place.scope()));
    if (function instanceof ClassMember) {
      typer.names().type(name, place.scope());
    }
    if (Kinds.of(function.scope()) != ClassKind.FUNCTION) {
      throw Rule.CALLEE.broken(application, function.name() + " is not a function");
    }
    match(application.getArguments(), Subtyping.inputs(function.scope()), function.name());
    return Typed.UNKNOWN.with(Typed.variabilityOf(given));
  }

  List<Typed> outputs(NamePath path) {
    Member callee = path.last();
    Scope scope = callee.scope();
    if (Kinds.of(scope) == ClassKind.FUNCTION) {
      checkCallable(path);
      return invoke(scope, path.members().stream().anyMatch(Kinds::mayBeReplaced));
    }
    Typed constructed = Typed.scalar(BaseType.of(scope), Typed.variabilityOf(arguments));
    if (!(callee instanceof ClassMember)) {
      throw Rule.CALLEE.broken(call, callee.name() + " is not a function");
    }
    if (Kinds.of(scope) == ClassKind.OPERATOR) {
      return List.of(constructed.with(BaseType.Simple.UNKNOWN));
    }
    if (Kinds.isExternalObject(scope)) {
      return scope.member("constructor").stream()
          .flatMap(constructor -> invoke(constructor.scope(), false).stream())
          .map(object -> object.with(Variability.CONSTANT))
          .toList();
    }
    if (Kinds.of(scope) != ClassKind.RECORD) {
      throw Rule.CALLEE.broken(call, callee.name() + " is not a function");
    }
    return List.of(construct(scope, constructed));
  }

  private Typed construct(Scope record, Typed constructed) {
    boolean overloaded = record.member("'constructor'").isPresent();
    boolean casts =
        arguments.size() == 1
            && arguments.get(0).base() instanceof BaseType.Structured given
            && Kinds.of(given.scope()) != ClassKind.RECORD;
    if (overloaded || casts) {
      boolean scalars = arguments.stream().allMatch(given -> given.isKnown() && given.rank() == 0);
      return scalars ? constructed : constructed.with(BaseType.Simple.UNKNOWN);
    }
    List<ComponentMember> inputs =
        record.components().stream()
            .filter(input -> !input.isFinal())
            .filter(input -> input.variability() != Variability.CONSTANT || !hasDefault(input))
            .toList();
    return spread(constructed, match(call.getArguments(), inputs, record.type().name()));
  }

  private List<Typed> invoke(Scope function, boolean mayBeReplaced) {
    String name = function.type().name();
    List<ComponentMember> inputs = Subtyping.inputs(function);
    List<ComponentMember> given = match(call.getArguments(), inputs, name);
    for (ComponentMember input : inputs) {
      if (!given.contains(input) && !hasDefault(input) && !mayBeReplaced) {
        throw Rule.ARGUMENTS.broken(call, name + " needs a value for its input " + input.name());
      }
    }
    Variability variability = Typed.variabilityOf(arguments);
    Typed each =
        spread(
            Typed.scalar(
                BaseType.Simple.REAL,
                generatesEvents(function) ? place.withEvents(variability) : variability),
            given);
    return Subtyping.parameters(function, Causality.OUTPUT).stream()
        .map(typer.values().components()::typeOf)
        .map(
            output ->
                new Typed(
                    each.isKnown() ? output.base() : each.base(),
                    Dimension.nested(each.shape(), output.shape()),
                    each.variability()))
        .toList();
  }

  /** An argument with more dimensions than its input makes the call apply to each element. */
  private Typed spread(Typed result, List<ComponentMember> inputs) {
    Typed whole = result;
    for (int i = 0; i < inputs.size(); i++) {
      Typed input = typer.values().components().typeOf(inputs.get(i));
      Typed given = arguments.get(i);
      Expression where = call.getArguments().get(i).getValue();
      if (input.base() instanceof BaseType.Structured wanted
          && Kinds.of(wanted.scope()) == ClassKind.FUNCTION
          && !wanted.accepts(given.base())) {
        throw Rule.TYPES_AGREE.broken(
            where, "a function with the inputs and outputs of " + wanted + " is needed here");
      }
      int excess = given.isKnown() ? Math.max(0, given.rank() - input.rank()) : 0;
      input.receive(
          given.with(given.shape().subList(excess, given.rank())), inputs.get(i).name(), where);
      if (excess > 0) {
        Typed array = result.with(given.shape().subList(0, excess));
        whole = whole.rank() == 0 ? array : whole.sharedWith(array, where);
      }
    }
    boolean told = arguments.stream().allMatch(Typed::isKnown) || whole.rank() > 0;
    return told ? whole : whole.with(BaseType.Simple.UNKNOWN);
  }

  private void checkCallable(NamePath path) {
    if (!(path.last() instanceof ClassMember function)) {
      return;
    }
    if (function.isPartial()
        && path.members().stream().noneMatch(Kinds::mayBeReplaced)
        && !Kinds.isUnfinished(place.scope())) {
      throw Rule.PARTIAL_FUNCTION.broken(
          call, function.name() + " is partial and cannot be called");
    }
    if (path.members().size() > 1
        && path.members().get(path.members().size() - 2) instanceof ClassMember owner
        && Kinds.isExternalObject(owner.scope())) {
      throw Rule.EXTERNAL_OBJECT.broken(
          call, "the " + function.name() + " of an external object cannot be called by its name");
    }
    boolean impure = function.scope().withBases().stream().anyMatch(l -> l.definition().isImpure());
    boolean allowed =
        place.isInFunction()
            ? !place.scope().definition().isPure()
            : place.timing() == Place.Timing.AT_EVENTS;
    if (impure && !allowed && !isWrappedInPure()) {
      typer
          .diagnostics()
          .report(
              Rule.IMPURE_CALL,
              call,
              function.name()
                  + " is impure, so it can be called only at events, at the start and by impure"
                  + " functions");
    }
  }

  private boolean isWrappedInPure() {
    return call.eContainer().eContainer() instanceof Call outer
        && "pure".equals(NamePath.text(outer.getFunction()));
  }

  private static boolean generatesEvents(Scope function) {
    return function.withBases().stream()
        .flatMap(
            level ->
                Bodies.annotation(level.definition().getBody().getAnnotation(), "GenerateEvents")
                    .stream())
        .anyMatch(set -> set.getValue() instanceof BooleanLiteral truth && truth.isValue());
  }

  private static boolean hasDefault(ComponentMember input) {
    return Bound.written(input).isPresent();
  }

  /** The input of each argument. */
  private static List<ComponentMember> match(
      List<CallArgument> written, List<ComponentMember> inputs, String function) {
    List<String> names = inputs.stream().map(Member::name).toList();
    var given = new ArrayList<ComponentMember>();
    for (CallArgument argument : written) {
      if (argument.getName() == null && given.size() >= inputs.size()) {
        throw Rule.ARGUMENTS.broken(
            argument, function + " takes " + Words.count(inputs.size(), "argument"));
      }
      String name = argument.getName() == null ? names.get(given.size()) : argument.getName();
      if (!names.contains(name)) {
        throw Rule.ARGUMENTS.broken(
            argument, function + " has no input " + name + Spelling.hint(name, names));
      }
      ComponentMember input = inputs.get(names.indexOf(name));
      if (given.contains(input)) {
        throw Rule.ARGUMENTS.broken(argument, name + " is given twice");
      }
      given.add(input);
    }
    return given;
  }
}
