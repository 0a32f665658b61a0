package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.compiler.internal.external.ExternalObject;
import org.eix.modelica.compiler.internal.external.ServedFunctions;
import org.eix.modelica.compiler.internal.value.Arguments;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Modifier;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.syntax.BooleanLiteral;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.DerivativeBody;
import org.eix.modelica.provisional.syntax.Variability;

/**
 * Calls functions and record constructors. A function's algorithm is run on terms, which unrolls it
 * into the equations. If its loops or its recursion depend on a variable, the call stays a call,
 * and the simulation runs the algorithm on numbers.
 */
final class Functions {
  private static final int MAX_DEPTH = 1000;

  private final Map<Key, List<Value>> results = new HashMap<>();
  private final Deque<ClassDefinition> running = new ArrayDeque<>();
  private final ServedFunctions served;
  private boolean remembering = true;

  /** The call in the model that has led to those that are running. */
  private EObject outermost;

  private record Key(ClassMember function, Map<String, Value> inputs) {}

  Functions(ServedFunctions served) {
    this.served = served;
  }

  List<Value> call(ClassMember type, Arguments given, Evaluator caller, EObject call) {
    if (ExternalBody.isObject(type)) {
      return call(ExternalBody.constructor(type), given, caller, call);
    }

    Signature signature = Signature.of(type);
    List<ComponentMember> declared = signature.inputs();
    boolean constructs = type.definition().getKind() != ClassKind.FUNCTION;
    Map<String, Value> inputs = signature.match(constructs ? signature.cast(given) : given);
    Optional<ComponentMember> spread =
        declared.stream().filter(input -> excess(input, inputs) > 0).findFirst();
    if (spread.isEmpty()) {
      return constructs
          ? List.of(construct(type, inputs, caller, call))
          : invoke(type, inputs, caller, call);
    }
    int size = inputs.get(spread.get().name()).array().size();
    return List.of(
        Array.fill(
            List.of(size),
            index -> {
              var element = new LinkedHashMap<>(inputs);
              declared.stream()
                  .filter(input -> excess(input, inputs) > 0)
                  .forEach(
                      input ->
                          element.put(
                              input.name(),
                              Binding.share(
                                  inputs.get(input.name()),
                                  List.of(new Modifier.Position(index.get(0), size)))));
              return call(type, new Arguments(given.function(), List.of(), element), caller, call)
                  .get(0);
            }));
  }

  private static Value construct(
      ClassMember type, Map<String, Value> inputs, Evaluator caller, EObject call) {
    Instance record =
        Instance.call(type, Instance.Mode.VALUES, bindings(inputs, call), caller.effects());
    inputs.keySet().forEach(record::get);
    return record;
  }

  /** An argument with more dimensions than its input makes the call apply to each element. */
  private static int excess(ComponentMember input, Map<String, Value> inputs) {
    return inputs.containsKey(input.name())
        ? inputs.get(input.name()).shape().size() - Signature.rank(input)
        : 0;
  }

  private static Map<String, Binding> bindings(Map<String, Value> inputs, EObject call) {
    return Maps.transformValues(inputs, value -> new Binding(() -> value, call, Modifier.NONE));
  }

  private List<Value> invoke(
      ClassMember type, Map<String, Value> inputs, Evaluator caller, EObject call) {
    for (Scope level : type.scope().withBases()) {
      if (level.definition().getBody() instanceof DerivativeBody body) {
        ClassMember primitive = level.bases().get(0).scope().type();
        // Its assertions would speak of symbols that no equation determines.
        return PartialDerivative.outputs(
            body, inputs, free -> invoke(primitive, free, caller.where(Terms.ZERO), call));
      }
    }
    return invoke(new Key(type, inputs), caller, call);
  }

  private List<Value> invoke(Key key, Evaluator caller, EObject call) {
    Scalar[] scalars =
        key.inputs().values().stream().flatMap(Value::scalars).toArray(Scalar[]::new);
    boolean known = Stream.of(scalars).allMatch(scalar -> scalar.term().isConstant());
    boolean reusable = known && remembering && caller.guard().is(1);
    List<Value> outputs = reusable ? results.get(key) : null;
    if (outputs == null) {
      // What an initial section calls must hold only at the start.
      Evaluator from =
          caller.where(
              caller.timing() == Evaluator.Timing.INITIAL ? Symbol.Signal.INITIAL : Terms.ONE);
      outputs =
          known
              ? run(key, caller, call)
              : unrolled(key, from, call).orElseGet(() -> deferred(key, from, call));
      if (reusable) {
        results.put(key, outputs);
      }
    }
    boolean late =
        running.isEmpty()
            && key.inputs().values().stream()
                .anyMatch(
                    input -> input instanceof ExternalObject object && object.isReadAtStart());
    return outputs.stream()
        .map(
            output ->
                output.mapScalars(scalar -> Scalar.from(scalar.term(), scalar.type(), scalars)))
        .map(
            output ->
                late
                    ? output.mapScalars(
                        scalar -> caller.effects().atStart(scalar, caller.origin(call)))
                    : output)
        .toList();
  }

  private Optional<List<Value>> unrolled(Key key, Evaluator caller, EObject call) {
    if (running.contains(key.function().definition())) {
      return Optional.empty();
    }
    try {
      return Optional.of(run(key, caller, call));
    } catch (ModelicaException e) {
      if (Fault.VARIABILITY.code().equals(e.diagnostic().code())) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private List<Value> run(Key key, Evaluator caller, EObject call) {
    if (running.size() == MAX_DEPTH) {
      throw new Misuse(Fault.LIMIT, "calls are nested more than " + MAX_DEPTH + " deep");
    }
    Instance frame = frame(key, caller, call);
    key.inputs().keySet().forEach(frame::get);
    if (running.isEmpty()) {
      outermost = call;
    }
    Optional<ExternalBody> external = ExternalBody.of(frame, caller, outermost);
    if (external.isPresent()) {
      return Misuse.located(outermost, () -> external.get().outputs(served));
    }
    var store = new Store();
    running.push(key.function().definition());
    try {
      for (Scope level : frame.scope().withBases()) {
        Bodies.sections(level.definition())
            .forEach(
                section ->
                    new Statements(store)
                        .run(section.getClauses(), frame.evaluator(level).where(caller.guard())));
      }
    } finally {
      running.pop();
    }
    List<Value> outputs = outputs(frame).map(Part::value).map(store::load).toList();
    if (outputs.stream().flatMap(Value::elements).anyMatch(Functions::isUnset)) {
      throw new Misuse(Fault.UNBOUND, key.function().name() + " leaves an output without a value");
    }
    return outputs;
  }

  /** A record may have some fields without a value, as those of the standard library's water do. */
  private static boolean isUnset(Value element) {
    return element.scalars().findAny().isPresent()
        && element.scalars().allMatch(scalar -> scalar.term().equals(Terms.UNDEFINED));
  }

  private static Stream<Part> outputs(Instance frame) {
    return frame.parts().stream().filter(part -> part.member().causality() == Causality.OUTPUT);
  }

  private List<Value> deferred(Key key, Evaluator caller, EObject call) {
    Instance frame = frame(key, caller, call);
    if (outputs(frame).anyMatch(Part::isFlexible)) {
      throw Misuse.unsupported(
          "outputs whose size varies with time, as in " + key.function().fullName());
    }
    if (generatesEvents(key, caller)) {
      throw Misuse.unsupported(
          "GenerateEvents where loops or recursion depend on a variable, as in "
              + key.function().fullName());
    }
    Scope scope = key.function().scope();
    Evaluator later = Instance.of(scope, caller.effects()).evaluator(scope);
    var interpreted =
        new InterpretedCall(
            key.inputs(),
            caller.guard(),
            inputs -> {
              remembering = false;
              return Misuse.located(call, () -> run(new Key(key.function(), inputs), later, call));
            });
    caller.effects().add(interpreted.complaint(caller.reached(), caller.origin(call)));
    return interpreted.outputs(outputs(frame).map(Part::value));
  }

  private static Instance frame(Key key, Evaluator caller, EObject call) {
    Instance frame =
        Instance.call(
            key.function(), Instance.Mode.FUNCTION, bindings(key.inputs(), call), caller.effects());
    if (generatesEvents(key, caller)) {
      frame.generateEvents();
    }
    return frame;
  }

  /** Whether its relations cause events, as they would in place of the call (section 12.8). */
  private static boolean generatesEvents(Key key, Evaluator caller) {
    return caller.timing() == Evaluator.Timing.CONTINUOUS
        && key.inputs().values().stream()
            .flatMap(Value::scalars)
            .anyMatch(input -> input.variesMoreThan(Variability.DISCRETE))
        && Lists.reverse(key.function().scope().withBases()).stream()
            .map(level -> level.definition().getBody().getAnnotation())
            .flatMap(annotation -> Bodies.annotation(annotation, "GenerateEvents").stream())
            .findFirst()
            .filter(set -> set.getValue() instanceof BooleanLiteral truth && truth.isValue())
            .isPresent();
  }
}
