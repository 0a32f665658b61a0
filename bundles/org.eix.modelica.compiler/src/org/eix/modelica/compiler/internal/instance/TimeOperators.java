package org.eix.modelica.compiler.internal.instance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eix.common.provisional.Words;
import org.eix.modelica.compiler.internal.value.Arguments;
import org.eix.modelica.compiler.internal.value.Arithmetic;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Texts;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Action;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.term.Gradients;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Variability;

/** The built-in operators that concern time and events (sections 3.7.4, 3.7.5 and 8.3). */
final class TimeOperators {
  private static final Set<String> IN_MODELS =
      Set.of(
          "der",
          "pre",
          "edge",
          "change",
          "initial",
          "terminal",
          "sample",
          "delay",
          "reinit",
          "terminate");

  private final Evaluator evaluator;
  private final Call call;
  private final Supplier<Arguments> arguments;

  TimeOperators(Evaluator evaluator, Call call, Supplier<Arguments> arguments) {
    this.evaluator = evaluator;
    this.call = call;
    this.arguments = arguments;
  }

  /** The outputs, or empty if the name is not that of such an operator. */
  Optional<List<Value>> call(String name) {
    if (IN_MODELS.contains(name) && evaluator.isInFunction()) {
      throw new Misuse(Fault.WRONG_KIND, name + "() cannot be used in a function");
    }
    return Optional.ofNullable(
        switch (name) {
          case "der" -> List.of(variables(1).map(element -> derivative(element.scalar())));
          case "pre" -> List.of(variables(1).mapScalars(this::previous));
          case "edge" ->
              List.of(
                  Arithmetic.binary(
                      "and",
                      arguments.get().only(),
                      Arithmetic.unary("not", variables(1).mapScalars(this::previous))));
          case "change" ->
              List.of(
                  Arithmetic.unary(
                      "not",
                      Value.zip(
                          arguments.get().only(),
                          variables(1).mapScalars(this::previous),
                          (now, before) -> Arithmetic.compare(Operator.EQUAL, now, before))));
          case "initial" -> signal(Symbol.Signal.INITIAL);
          case "terminal" -> signal(Symbol.Signal.TERMINAL);
          case "sample" -> sample(arguments.get());
          case "delay" -> List.of(new Delays(evaluator, call).of(arguments.get()));
          case "homotopy" -> homotopy(arguments.get());
          case "noEvent" ->
              List.of(
                  evaluator
                      .with(
                          evaluator.timing() == Evaluator.Timing.CONTINUOUS
                              ? Evaluator.Timing.NO_EVENTS
                              : evaluator.timing())
                      .evaluate(written(1)));
          case "assert" -> assertion();
          case "terminate" ->
              act(
                  new Action.Termination(
                      evaluator.guard(),
                      Texts.of(arguments.get().only().scalar().as(Type.STRING).term()),
                      evaluator.origin(call)));
          case "reinit" -> reinit();
          default -> null;
        });
  }

  /** The first argument of a call that must have some number of them. */
  private Expression written(int count) {
    if (call.getArguments().size() != count) {
      throw new Misuse(
          Fault.ARGUMENTS,
          call.getFunction().getParts().get(0).getName()
              + " takes "
              + Words.count(count, "argument"));
    }
    return call.getArguments().get(0).getValue();
  }

  private Value variables(int count) {
    return written(count) instanceof Reference reference
        ? new References(evaluator).declared(reference)
        : evaluator.evaluate(written(count));
  }

  private Scalar derivative(Scalar value) {
    if (!value.type().equals(Type.REAL)
        || value.term() instanceof Variable && value.variability() == Variability.DISCRETE) {
      throw new Misuse(Fault.TYPE, "der() needs a Real that varies continuously");
    }
    if (!value.variesMoreThan(Variability.DISCRETE)) {
      return Scalar.constant(0, Type.REAL);
    }
    Term rate =
        Gradients.inTime(
            value.term(),
            symbol ->
                new Symbol.Derivative(
                    symbol instanceof Symbol.Derivative first
                        ? evaluator.effects().named(first, evaluator.origin(call))
                        : (Variable) symbol));
    return new Scalar(rate, Type.REAL, Variability.CONTINUOUS);
  }

  private Scalar previous(Scalar value) {
    if (value.term().isConstant() || !value.variesMoreThan(Variability.PARAMETER)) {
      return value;
    }
    if (!(value.term() instanceof Variable variable)) {
      throw new Misuse(Fault.TYPE, "pre() needs a variable");
    }
    if (evaluator.timing() != Evaluator.Timing.AT_EVENTS
        && evaluator.timing() != Evaluator.Timing.INITIAL) {
      evaluator.effects().requireDiscrete(variable, call);
    }
    return new Scalar(new Symbol.Previous(variable), value.type(), Variability.DISCRETE);
  }

  private static List<Value> signal(Symbol symbol) {
    return List.of(new Scalar(symbol, Type.BOOLEAN, Variability.DISCRETE));
  }

  private List<Value> sample(Arguments given) {
    if (given.all().size() == 1 && given.named().isEmpty()) {
      throw Misuse.unsupported("clocks");
    }
    Term start = parameter(given.get(0, "start"), "the start of sample()");
    Term interval = parameter(given.get(1, "interval"), "the interval of sample()");
    evaluator.require(
        Operator.LESS.of(Terms.ZERO, interval),
        "the interval of sample() must be above zero",
        call);
    return signal(new Symbol.Sample(start, interval));
  }

  private List<Value> homotopy(Arguments given) {
    List<Value> both = List.of(given.get(0, "actual"), given.get(1, "simplified"));
    return List.of(
        new Arguments("homotopy", both, Map.of())
            .pairwise(
                (actual, simplified) -> blend(actual.as(Type.REAL), simplified.as(Type.REAL))));
  }

  /**
   * The actual value with an offset that is an unknown of the initial problem, and ends as zero. So
   * the simplified one has no say in the structure of the model.
   */
  private Scalar blend(Scalar actual, Scalar simplified) {
    if (!actual.variesMoreThan(Variability.DISCRETE)
        || evaluator.isInFunction()
        || evaluator.timing() == Evaluator.Timing.AT_EVENTS) {
      return actual;
    }
    Term share = Symbol.Signal.SIMPLIFIED;
    Term offset =
        Terms.choose(
            Terms.and(evaluator.guard(), share),
            Terms.times(share, Terms.minus(simplified.term(), actual.term())),
            Terms.ZERO);
    Term unknown =
        evaluator
            .effects()
            .initialUnknown(
                "the homotopy", offset, Equation.Kind.ASSIGNMENT, evaluator.origin(call));
    return Scalar.from(Terms.plus(actual.term(), unknown), Type.REAL, actual);
  }

  private static Term parameter(Value value, String what) {
    Scalar scalar = value.scalar().as(Type.REAL);
    if (scalar.variesMoreThan(Variability.PARAMETER)) {
      throw new Misuse(Fault.VARIABILITY, what + " must be a parameter expression");
    }
    return scalar.term();
  }

  private List<Value> assertion() {
    var given = new Assertion(evaluator, call);
    Term broken = given.broken();
    Term message = given.message(broken);
    boolean fatal = given.isFatal();
    if (broken.is(1) && fatal && message instanceof Term.Text text && text.isConstant()) {
      throw new Misuse(
          Fault.ASSERTION,
          "an assertion fails" + evaluator.origin(call).in() + ": " + text.value());
    }
    Term when =
        evaluator.timing() == Evaluator.Timing.INITIAL
            ? Terms.and(Symbol.Signal.INITIAL, broken)
            : broken;
    return act(new Action.Complaint(when, message, fatal, evaluator.origin(call)));
  }

  private List<Value> reinit() {
    if (evaluator.timing() != Evaluator.Timing.AT_EVENTS) {
      throw new Misuse(Fault.EQUATION, "reinit() is allowed only inside a when-clause");
    }
    Value.pair(
        variables(2),
        arguments.get().get(1),
        (state, value) -> {
          if (!(state.term() instanceof Variable variable)
              || !state.variesMoreThan(Variability.DISCRETE)) {
            throw new Misuse(Fault.TYPE, "reinit() needs a state");
          }
          variable.setStateSelect(Variable.StateSelect.ALWAYS);
          act(
              new Action.Reset(
                  evaluator.guard(), variable, value.as(Type.REAL).term(), evaluator.origin(call)));
        });
    return List.of();
  }

  private List<Value> act(Action action) {
    if (!action.condition().is(0)) {
      evaluator.effects().add(action);
    }
    return List.of();
  }
}
