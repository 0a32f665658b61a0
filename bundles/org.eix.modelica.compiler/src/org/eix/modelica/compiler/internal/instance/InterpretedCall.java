package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Texts;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Action;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Computation;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;

/**
 * A call that could not be unrolled, and is made on numbers during the simulation. It remembers its
 * last result, for its other outputs.
 */
final class InterpretedCall {
  private final Map<String, Value> inputs;
  private final Function<Map<String, Value>, List<Value>> function;

  /** The terms that its inputs vary with. */
  private final List<Term> arguments;

  /** The same, but undefined in a branch that is not taken, where the function might never end. */
  private final List<Term> guarded;

  private double[] last = {};
  private List<Scalar> results = List.of();
  private String failure = "";

  /**
   * Takes the condition under which it is made, and what runs the function on inputs that are
   * known.
   */
  InterpretedCall(
      Map<String, Value> inputs, Term guard, Function<Map<String, Value>, List<Value>> function) {
    this.inputs = inputs;
    this.function = function;
    arguments =
        inputs.values().stream()
            .flatMap(Value::scalars)
            .flatMap(
                scalar ->
                    isText(scalar)
                        ? Texts.of(scalar.term()).holes().stream()
                        : Stream.of(scalar.term()))
            .filter(term -> !term.isConstant())
            .distinct()
            .toList();
    guarded =
        arguments.stream().map(argument -> Terms.choose(guard, argument, Terms.UNDEFINED)).toList();
  }

  /** Takes the function's declared outputs, and gives values of their form. */
  List<Value> outputs(Stream<Value> declared) {
    var position = new AtomicInteger();
    return declared
        .map(output -> output.mapScalars(scalar -> output(scalar, position.getAndIncrement())))
        .toList();
  }

  /** What stops the simulation if the call fails, even if nothing uses its outputs. */
  Action complaint(Term reached, Origin origin) {
    Term fails = Terms.call(numbers -> failure(numbers).isEmpty() ? 0 : 1, guarded);
    return new Action.Complaint(
        Terms.and(reached, fails), new Term.Text(this::failure, arguments), true, origin);
  }

  /** One number among its results. */
  private final class Output implements Computation {
    private final int index;

    Output(int index) {
      this.index = index;
    }

    @Override
    public double apply(double... numbers) {
      return result(index, numbers).map(Scalar::number).orElse(Double.NaN);
    }

    @Override
    public Optional<String> fault(double... numbers) {
      return Optional.of(failure(numbers)).filter(reason -> !reason.isEmpty());
    }
  }

  private Scalar output(Scalar form, int index) {
    Term term =
        isText(form)
            ? new Term.Text(x -> result(index, x).map(Scalar::string).orElse(""), arguments)
            : Terms.call(new Output(index), guarded);
    return new Scalar(term, form.type(), form.variability());
  }

  private Optional<Scalar> result(int index, double... numbers) {
    update(numbers);
    return index < results.size() ? Optional.of(results.get(index)) : Optional.empty();
  }

  private String failure(double... numbers) {
    update(numbers);
    return failure;
  }

  private void update(double... numbers) {
    if (Arrays.equals(numbers, last)) {
      return;
    }
    last = numbers.clone();
    results = List.of();
    failure = "";
    if (DoubleStream.of(numbers).allMatch(Double::isFinite)) {
      try {
        results = function.apply(known()).stream().flatMap(Value::scalars).toList();
      } catch (ModelicaException e) {
        if (Fault.UNSUPPORTED.code().equals(e.diagnostic().code())) {
          throw e;
        }
        failure = e.diagnostic().message();
      }
    }
  }

  private Map<String, Value> known() {
    var numbers = new HashMap<Term, Double>();
    for (int i = 0; i < last.length; i++) {
      numbers.put(arguments.get(i), last[i]);
    }
    UnaryOperator<Scalar> now =
        scalar ->
            isText(scalar)
                ? Scalar.text(Texts.over(arguments, scalar.term()).apply(last))
                : Scalar.constant(numbers.get(scalar.term()), scalar.type());
    return new LinkedHashMap<>(
        Maps.transformValues(
            inputs, input -> input.mapScalars(s -> s.term().isConstant() ? s : now.apply(s))));
  }

  private static boolean isText(Scalar scalar) {
    return scalar.type().equals(Type.STRING);
  }
}
