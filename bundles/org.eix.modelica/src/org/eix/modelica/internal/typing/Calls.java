package org.eix.modelica.internal.typing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.CallArgument;
import org.eix.modelica.provisional.syntax.Variability;

/** Finds what one call names, and hands it to the rules for that. */
final class Calls {
  private static final Map<String, List<String>> NAMED_INPUTS =
      Map.of(
          "assert", List.of("condition", "message", "level"),
          "homotopy", List.of("actual", "simplified"),
          "sample", List.of("start", "interval"));

  private final Typer typer;
  private final Call call;
  private final Place place;
  private final String name;

  Calls(Typer typer, Call call, Place place) {
    this.typer = typer;
    this.call = call;
    this.place = place;
    name = NamePath.text(call.getFunction());
  }

  List<Typed> outputs() {
    List<Typed> types = arguments();
    Optional<NamePath> path = NamePath.of(call.getFunction(), place.scope());
    if (path.isEmpty()) {
      return "array".equals(name) && !call.getIterators().isEmpty()
          ? types
          : BuiltInCall.outputs(ordered(types));
    }
    if (!path.get().complete()) {
      typer.names().checkComplete(path.get(), call.getFunction());
      return List.of(Typed.UNKNOWN.with(Typed.variabilityOf(types)));
    }
    typer.names().checkCallee(path.get(), call.getFunction(), place.scope());
    Member callee = path.get().last();
    if (callee instanceof ClassMember type && type.scope().primitive().isPresent()) {
      return List.of(conversion(BaseType.of(type.scope()), ordered(types)));
    }
    if (callee instanceof ClassMember type && type.isPredefined()) {
      if (place.isInFunction()) {
        throw Rule.OPERATOR_IN_FUNCTION.broken(call, name + "() cannot be used in a function");
      }
      return List.of(Typed.scalar(BaseType.Simple.BOOLEAN, Variability.PARAMETER));
    }
    return new FunctionCall(typer, call, types, place).outputs(path.get());
  }

  private List<Typed> arguments() {
    if (!call.getIterators().isEmpty()) {
      return List.of(
          typer.comprehension(call.getArguments().get(0).getValue(), call.getIterators(), place));
    }
    Place inside =
        "noEvent".equals(name) && place.timing() == Place.Timing.CONTINUOUS
            ? place.with(Place.Timing.NO_EVENTS)
            : place;
    return call.getArguments().stream().map(given -> typer.of(given.getValue(), inside)).toList();
  }

  /** Named arguments follow the others, in the order of the inputs where that is known. */
  private BuiltInArguments ordered(List<Typed> types) {
    List<CallArgument> written = call.getArguments();
    List<String> inputs = NAMED_INPUTS.getOrDefault(name, List.of());
    List<Integer> order =
        IntStream.range(0, written.size())
            .boxed()
            .sorted(
                Comparator.comparing(
                    i ->
                        written.get(i).getName() == null || inputs.isEmpty()
                            ? i
                            : inputs.indexOf(written.get(i).getName())))
            .toList();
    for (int position = 0; position < order.size() && !inputs.isEmpty(); position++) {
      String given = written.get(order.get(position)).getName();
      if (given != null && inputs.indexOf(given) != position) {
        throw Rule.ARGUMENTS.broken(call, name + " takes " + String.join(", ", inputs));
      }
    }
    return new BuiltInArguments(
        call,
        order.stream().map(i -> written.get(i).getValue()).toList(),
        order.stream().map(types::get).toList(),
        place,
        typer);
  }

  /** Integer(), String(), Clock(), and an enumeration of an ordinal (section 3.7.1). */
  private Typed conversion(BaseType target, BuiltInArguments given) {
    if (target == BaseType.Simple.CLOCK) {
      return Typed.scalar(target, Variability.DISCRETE);
    }
    Typed value = given.count(1, target == BaseType.Simple.STRING ? Integer.MAX_VALUE : 1).get(0);
    boolean applies;
    if (target == BaseType.Simple.STRING) {
      applies = !(value.base() instanceof BaseType.Structured);
    } else if (target == BaseType.Simple.INTEGER) {
      applies = value.base() instanceof BaseType.Enumerated;
    } else {
      applies = target instanceof BaseType.Enumerated && value.base() == BaseType.Simple.INTEGER;
    }
    if (!value.isKnown() || value.base().isOverloaded() || target == BaseType.Simple.UNKNOWN) {
      return given.unknown();
    }
    if (!applies) {
      boolean rounds = target == BaseType.Simple.INTEGER && value.base() == BaseType.Simple.REAL;
      throw Rule.CONVERSION.broken(
          call, name + "() does not apply to " + value + (rounds ? "; use integer()" : ""));
    }
    return given.result(target).with(value.shape());
  }
}
