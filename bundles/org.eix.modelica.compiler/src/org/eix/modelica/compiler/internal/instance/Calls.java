package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eix.modelica.compiler.internal.value.Arguments;
import org.eix.modelica.compiler.internal.value.Arithmetic;
import org.eix.modelica.compiler.internal.value.ArrayFunctions;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.provisional.lookup.BuiltIns;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.CallArgument;
import org.eix.modelica.provisional.syntax.ClassKind;

/** Evaluates one call: of a function, a constructor, a conversion or a built-in operator. */
final class Calls {
  private static final Set<String> REDUCTIONS = Set.of("sum", "product", "min", "max");
  private static final Set<String> ELEMENTARY =
      Set.of(
          "sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "log",
          "log10");
  private static final String LOAD_RESOURCE = "Modelica.Utilities.Files.loadResource";
  private static final String MATH = "Modelica.Math.";

  private final Evaluator evaluator;
  private final Call call;
  private final String name;

  Calls(Evaluator evaluator, Call call) {
    this.evaluator = evaluator;
    this.call = call;
    name = Iterables.getLast(call.getFunction().getParts()).getName();
  }

  List<Value> outputs() {
    Optional<Closure> callee = new Callees(evaluator).find(call.getFunction());
    if (callee.isEmpty() && ConnectionOperators.GLOBAL.contains(name)) {
      return new ConnectionOperators(evaluator, call, name).outputs();
    }
    if (callee.isEmpty()
        || callee.get().function().fullName().equals(MATH + name) && BuiltIns.isFunction(name)) {
      return new TimeOperators(evaluator, call, this::arguments)
          .call(name)
          .orElseGet(() -> List.of(builtIn()));
    }
    ClassMember type = callee.get().function();
    if (type.scope().primitive().isPresent()) {
      return List.of(conversion(type.scope().primitive().get(), arguments()));
    }
    if (type.isPredefined()) {
      return new ConnectionOperators(evaluator, call, name).outputs();
    }
    if (isLoadResource(type)) {
      Scalar uri = arguments().get(0, "uri").scalar();
      return List.of(
          Scalar.from(
              Term.Text.of(evaluator.effects().program().resource(uri.string(), call).toString()),
              Type.STRING,
              uri));
    }
    Arguments given = callee.get().complete(arguments());
    return construction(type, given)
        .map(List::of)
        .orElseGet(() -> evaluator.effects().functions().call(type, given, evaluator, call));
  }

  private Value conversion(Scope primitive, Arguments given) {
    return Primitive.type(primitive).equals(Type.STRING) && Overloads.applyTo(given.get(0))
        ? new Overloads(evaluator, call).text(given)
        : Conversions.apply(primitive, given);
  }

  /** What a constructor gives that an operator record overloads. */
  private Optional<Value> construction(ClassMember type, Arguments given) {
    return type.definition().getKind() == ClassKind.FUNCTION
        ? Optional.empty()
        : OperatorRecord.of(type.scope())
            .flatMap(record -> new Overloads(evaluator, call).construct(record, given));
  }

  private static boolean isLoadResource(ClassMember type) {
    return LOAD_RESOURCE.equals(type.fullName())
        || "ModelicaServices.ExternalReferences.loadResource".equals(type.fullName());
  }

  private Arguments arguments() {
    if (!call.getIterators().isEmpty()) {
      return new Arguments(
          name,
          List.of(
              new Constructions(evaluator)
                  .comprehension(call.getArguments().get(0).getValue(), call.getIterators())),
          Map.of());
    }
    return evaluator.arguments(name, call.getArguments());
  }

  private Value builtIn() {
    if (!call.getIterators().isEmpty() && REDUCTIONS.contains(name)) {
      return reduce(
          evaluator.passes(call.getIterators()).stream()
              .map(pass -> pass.evaluate(call.getArguments().get(0).getValue()))
              .toList());
    }
    Optional<Value> size = "size".equals(name) ? declaredSize() : Optional.empty();
    if (size.isPresent()) {
      return size.get();
    }
    Arguments given = arguments();
    if ("sum".equals(name) && Overloads.applyTo(given.only())) {
      return reduce(given.only().array().elements().toList());
    }
    return "array".equals(name) && !call.getIterators().isEmpty()
        ? given.only()
        : ArrayFunctions.call(name, given).orElseGet(() -> numeric(given));
  }

  private Value reduce(List<Value> values) {
    return "sum".equals(name) && values.stream().anyMatch(Overloads::applyTo)
        ? new Overloads(evaluator, call).sum(values)
        : ArrayFunctions.reduce(name, values);
  }

  /**
   * A declaration may use its own size, as in A[:, size(A, 1)], so its value must not be asked for.
   */
  private Optional<Value> declaredSize() {
    List<CallArgument> written = call.getArguments();
    return written.size() == 2
        ? new References(evaluator)
            .part(written.get(0).getValue())
            .map(
                part ->
                    Scalar.integer(
                        part.size(
                            evaluator.evaluate(written.get(1).getValue()).scalar().whole() - 1)))
        : Optional.empty();
  }

  private Value numeric(Arguments given) {
    if (ELEMENTARY.contains(name)) {
      return each(given, x -> evaluator.ifReached(() -> elementary(x)));
    }
    return switch (name) {
      case "abs" -> each(given, x -> Scalar.from(Operator.ABS.of(real(x)), x.type(), x));
      case "sign" -> each(given, x -> Scalar.from(Operator.SIGNUM.of(real(x)), Type.INTEGER, x));
      case "floor" -> each(given, x -> floor(x).as(Type.REAL));
      case "integer" -> each(given, this::floor);
      case "ceil" ->
          each(
              given,
              x ->
                  Arithmetic.unary("-", floor(Arithmetic.unary("-", x).scalar()))
                      .scalar()
                      .as(Type.REAL));
      case "atan2" ->
          given.pairwise(
              (y, x) -> Scalar.from(Operator.ATAN2.of(real(y), real(x)), Type.REAL, y, x));
      case "div" ->
          given.pairwise((x, y) -> truncated(quotient(x, y)).as(x.type().common(y.type())));
      case "mod" -> given.pairwise((x, y) -> remainder(x, y, floor(quotient(x, y))));
      case "rem" -> given.pairwise((x, y) -> remainder(x, y, truncated(quotient(x, y))));
      case "semiLinear" -> given.elementwise(3, x -> semiLinear(x.get(0), x.get(1), x.get(2)));
      case "smooth" -> given.exactly(2).get(1);
      case "pure" -> given.only();
      case "getInstanceName" -> Scalar.text(evaluator.instanceName());

      case "previous",
          "hold",
          "subSample",
          "superSample",
          "shiftSample",
          "backSample",
          "noClock",
          "interval",
          "firstTick" ->
          throw Misuse.unsupported("clocks");
      default -> throw Misuse.unsupported(name + "()");
    };
  }

  private Scalar elementary(Scalar x) {
    Term result = Operator.valueOf(name.toUpperCase(Locale.ROOT)).of(real(x));
    return Arithmetic.defined(name, Scalar.from(result, Type.REAL, x), x);
  }

  private static Value each(Arguments given, UnaryOperator<Scalar> function) {
    return given.only().map(element -> function.apply(element.scalar()));
  }

  private static Term real(Scalar scalar) {
    return scalar.as(Type.REAL).term();
  }

  private Scalar floor(Scalar x) {
    return evaluator.withEvents(Scalar.from(Operator.FLOOR.of(real(x)), Type.INTEGER, x), call);
  }

  private Scalar truncated(Scalar x) {
    Scalar negative =
        evaluator.withEvents(Arithmetic.compare(Operator.LESS, x, Scalar.integer(0)), call);
    return Scalar.choose(
        negative,
        Arithmetic.unary("-", floor(Arithmetic.unary("-", x).scalar())).scalar(),
        floor(x));
  }

  private static Scalar quotient(Scalar x, Scalar y) {
    return Arithmetic.binary("/", x, y).scalar();
  }

  private static Scalar remainder(Scalar x, Scalar y, Scalar times) {
    return Arithmetic.binary("-", x, Arithmetic.binary("*", times, y)).scalar();
  }

  private static Scalar semiLinear(Scalar x, Scalar positiveSlope, Scalar negativeSlope) {
    return Arithmetic.binary(
            "*",
            x,
            Scalar.choose(
                Arithmetic.compare(Operator.LESS, x, Scalar.integer(0)),
                negativeSlope,
                positiveSlope))
        .scalar();
  }
}
