package org.eix.modelica.internal.typing;

import com.google.common.collect.Comparators;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Variability;

/** The types that the built-in functions and operators take and give (section 3.7). */
final class BuiltInCall {
  private static final Set<String> NOT_IN_FUNCTIONS =
      Set.of(
          ("der initial terminal sample pre edge change reinit delay cardinality inStream"
                  + " actualStream terminate spatialDistribution previous hold subSample superSample"
                  + " shiftSample backSample noClock interval firstTick transition initialState"
                  + " activeState ticksInState timeInState")
              .split(" "));
  private static final Set<String> WITHOUT_VALUE =
      Set.of("assert", "terminate", "reinit", "transition", "initialState");

  /** These make sense of arguments whose type is unknown. */
  private static final Set<String> OF_ANY_TYPE = Set.of("size", "assert", "sample");

  private final BuiltInArguments given;

  private BuiltInCall(BuiltInArguments given) {
    this.given = given;
  }

  static List<Typed> outputs(BuiltInArguments given) {
    String name = given.name();
    if (given.place().isInFunction() && NOT_IN_FUNCTIONS.contains(name)) {
      throw Rule.OPERATOR_IN_FUNCTION.broken(
          given.call(), name + "() cannot be used in a function");
    }
    boolean known = given.types().stream().allMatch(Typed::isKnown) || OF_ANY_TYPE.contains(name);
    var call = new BuiltInCall(given);
    if (WITHOUT_VALUE.contains(name)) {
      if (known) {
        call.checkAction();
      }
      return List.of();
    }
    if ("spatialDistribution".equals(name)) {
      return Collections.nCopies(2, given.unknown());
    }
    return List.of(
        known
            ? ArrayTypes.call(given).or(call::numeric).orElseGet(call::special)
            : Typed.UNKNOWN.with(given.place().withEvents(Typed.variabilityOf(given.types()))));
  }

  private void checkAction() {
    switch (given.name()) {
      case "assert" -> {
        given.count(2, 3).scalar(0, BaseType.Simple.BOOLEAN).scalar(1, BaseType.Simple.STRING);
        if (given.size() == 3) {
          given.scalar(2, new BaseType.Enumerated("AssertionLevel", List.of("warning", "error")));
        }
      }
      case "terminate" -> given.count(1).scalar(0, BaseType.Simple.STRING);
      case "reinit" -> {
        Typed state = given.count(2).get(0);
        if (!(given.written(0) instanceof Reference name)
            || state.base() != BaseType.Simple.REAL
            || !state.variesMoreThan(Variability.PARAMETER)) {
          throw Rule.REINIT_TARGET.broken(given.written(0), "reinit() needs a state");
        }
        state.receive(given.get(1), NamePath.text(name), given.written(1));
      }
      default -> given.count(1, Integer.MAX_VALUE);
    }
  }

  private Optional<Typed> numeric() {
    return Optional.ofNullable(
        switch (given.name()) {
          case "sqrt",
              "sin",
              "cos",
              "tan",
              "asin",
              "acos",
              "atan",
              "sinh",
              "cosh",
              "tanh",
              "exp",
              "log",
              "log10" ->
              given.count(1).numeric().elementwise(BaseType.Simple.REAL);
          case "atan2", "homotopy" -> given.count(2).numeric().elementwise(BaseType.Simple.REAL);
          case "semiLinear" -> given.count(3).numeric().elementwise(BaseType.Simple.REAL);
          case "abs" -> given.count(1).numeric().get(0);
          case "sign" -> given.count(1).numeric().elementwise(BaseType.Simple.INTEGER);
          case "mod", "rem" -> given.count(2).numeric().elementwise(commonBase());
          case "div" -> withEvents(given.count(2).numeric().elementwise(commonBase()));
          case "ceil", "floor" ->
              withEvents(given.count(1).numeric().elementwise(BaseType.Simple.REAL));
          case "integer" ->
              withEvents(given.count(1).numeric().elementwise(BaseType.Simple.INTEGER));
          case "sum", "product", "min", "max" -> reduction();
          default -> null;
        });
  }

  private Typed special() {
    return switch (given.name()) {
      case "size" -> size();
      case "der" -> derivative();
      case "pre" -> previous();
      case "edge" -> {
        given.count(1).of(0, BaseType.Simple.BOOLEAN);
        yield previous();
      }
      case "change" -> previous().with(BaseType.Simple.BOOLEAN);
      case "initial", "terminal" ->
          given.count(0).result(BaseType.Simple.BOOLEAN).with(Variability.DISCRETE);
      case "sample" -> sample();
      case "noEvent", "pure", "inStream", "actualStream" -> given.count(1).get(0);
      case "smooth" -> given.count(2).scalar(0, BaseType.Simple.INTEGER).parameter(0).get(1);
      case "delay" -> given.count(2, 3).numeric().parameter(given.size() - 1).get(0);
      case "cardinality" -> cardinality();
      case "getInstanceName" -> given.count(0).result(BaseType.Simple.STRING);
      case "rooted" -> Typed.scalar(BaseType.Simple.BOOLEAN, Variability.PARAMETER);
      case "previous", "hold", "subSample", "superSample", "shiftSample", "backSample", "noClock" ->
          given.count(1, 3).get(0).with(Variability.DISCRETE);
      case "interval", "timeInState" -> Typed.scalar(BaseType.Simple.REAL, Variability.DISCRETE);
      default -> Typed.UNKNOWN.with(Variability.DISCRETE);
    };
  }

  private BaseType commonBase() {
    return given.get(0).commonBase(given.get(1), given.call());
  }

  private Typed withEvents(Typed result) {
    return result.with(given.place().withEvents(result.variability()));
  }

  private Typed reduction() {
    boolean extreme = given.name().startsWith("m");
    Typed first = given.count(1, extreme ? 2 : 1).get(0);
    boolean applies =
        first.base().isNumeric()
            || (extreme
                ? Dimension.spannedBy(first.base()).isPresent()
                : first.base().isOverloaded());
    if (!applies) {
      throw Rule.OPERAND_TYPE.broken(given.call(), given.name() + " does not apply to " + first);
    }
    if (given.size() == 2) {
      return given.elementwise(commonBase());
    }
    int indices = given.call().getIterators().size();
    if (indices > 0) {
      return first.with(first.shape().subList(indices, first.rank()));
    }
    if (first.rank() == 0) {
      throw Rule.SIZES_AGREE.broken(given.call(), given.name() + " needs an array, not " + first);
    }
    return first.with(List.of());
  }

  /** A size is a parameter whatever the array is, and a constant if no value can change it. */
  private Typed size() {
    Typed array = given.count(1, 2).get(0);
    Variability variability = Comparators.max(array.variability(), Variability.PARAMETER);
    if (given.size() == 1) {
      return array.isKnown()
          ? new Typed(BaseType.Simple.INTEGER, List.of(Dimension.of(array.rank())), variability)
          : Typed.UNKNOWN.with(variability);
    }
    Optional<Integer> position = given.scalar(1, BaseType.Simple.INTEGER).whole(1);
    if (array.isKnown() && position.filter(i -> i < 1 || i > array.rank()).isPresent()) {
      throw Rule.SIZES_AGREE.broken(given.call(), array + " has no dimension " + position.get());
    }
    boolean fixed = given.typer().values().number(given.call(), given.place()).isPresent();
    return Typed.scalar(BaseType.Simple.INTEGER, fixed ? Variability.CONSTANT : variability)
        .dependingOn(given.get(1).variability());
  }

  private Typed derivative() {
    Typed value = given.count(1).get(0);
    boolean discrete =
        given.written(0) instanceof Reference && value.variability() == Variability.DISCRETE;
    if (value.base().isDiscreteValued() || discrete) {
      throw Rule.DERIVATIVE.broken(given.call(), "der() needs a Real that varies continuously");
    }
    return value.dependingOn(Variability.DISCRETE);
  }

  private Typed previous() {
    Typed value = given.count(1).get(0);
    if (!(given.written(0) instanceof Reference variable)) {
      throw Rule.PRE_OF_VARIABLE.broken(given.call(), given.name() + "() needs a variable");
    }
    if (value.variesMoreThan(Variability.DISCRETE)
        && value.base() == BaseType.Simple.REAL
        && given.place().seesContinuousTime()
        && !Kinds.isUnfinished(given.place().scope())) {
      throw Rule.PRE_OF_DISCRETE.broken(
          given.call(),
          NamePath.text(variable)
              + " is not discrete, so "
              + given.name()
              + "() of it is allowed only inside a when-clause");
    }
    return value.with(Variability.DISCRETE);
  }

  /** With a clock, or with one argument, it is the operator of chapter 16. */
  private Typed sample() {
    if (given.count(1, 2).size() == 1 || !given.get(1).base().isNumeric()) {
      return given.get(0).with(Variability.DISCRETE);
    }
    given.scalar(0, BaseType.Simple.REAL).scalar(1, BaseType.Simple.REAL).parameter(0).parameter(1);
    return Typed.scalar(BaseType.Simple.BOOLEAN, Variability.DISCRETE);
  }

  private Typed cardinality() {
    boolean ofConnector =
        given.count(1).written(0) instanceof Reference name
            && NamePath.of(name, given.place().scope())
                .filter(path -> Kinds.isConnector(path.last()) && !path.isInBus())
                .isPresent();
    if (!ofConnector || given.get(0).rank() > 0) {
      throw Rule.CARDINALITY.broken(given.call(), "cardinality() needs a single connector");
    }
    return Typed.scalar(BaseType.Simple.INTEGER, Variability.PARAMETER);
  }
}
