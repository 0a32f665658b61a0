package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eix.common.provisional.Words;
import org.eix.modelica.compiler.internal.value.Arguments;
import org.eix.modelica.compiler.internal.value.Arithmetic;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Action;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Operation;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.syntax.Binary;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.CallArgument;
import org.eix.modelica.provisional.syntax.Conditional;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.ForIndex;
import org.eix.modelica.provisional.syntax.Parenthesised;
import org.eix.modelica.provisional.syntax.PartialApplication;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Unary;
import org.eix.modelica.provisional.syntax.Variability;

/**
 * Evaluates expressions at one place in one instance, as far as they are known before the
 * simulation.
 */
public final class Evaluator {
  static final String END = "end";

  private final Instance instance;
  private final Scope scope;
  private final Map<String, Value> indices;
  private final Optional<Store> store;
  private final Timing timing;
  private final Term guard;

  /** When an expression is evaluated, which decides whether its relations cause events. */
  public enum Timing {
    CONTINUOUS,
    NO_EVENTS,
    INITIAL,
    AT_EVENTS
  }

  Evaluator(
      Instance instance,
      Scope scope,
      Map<String, Value> indices,
      Optional<Store> store,
      Timing timing,
      Term guard) {
    this.instance = instance;
    this.scope = scope;
    this.indices = indices;
    this.store = store;
    this.timing = timing;
    this.guard = guard;
  }

  public Effects effects() {
    return instance.effects();
  }

  public Origin origin(EObject node) {
    return new Origin(node, instance.name());
  }

  public Timing timing() {
    return timing;
  }

  /** The condition under which this place is reached. */
  public Term guard() {
    return guard;
  }

  /** The guard, and in an initial section also that the simulation is starting. */
  Term reached() {
    return timing == Timing.INITIAL ? Terms.and(Symbol.Signal.INITIAL, guard) : guard;
  }

  /** A function that does such a thing is interpreted instead. A model's algorithm cannot be. */
  Misuse cannotUnroll(String what) {
    return isInFunction()
        ? new Misuse(Fault.VARIABILITY, what)
        : Misuse.unsupported(what + " outside functions");
  }

  public Scope scope() {
    return scope;
  }

  /** With the name of the simulated model before it. */
  String instanceName() {
    String model = Streams.findLast(instance.enclosing()).orElseThrow().describe();
    return instance.name().isEmpty() ? model : model + "." + instance.name();
  }

  Topology topology() {
    return instance.topology();
  }

  Optional<Store> store() {
    return store;
  }

  boolean isInFunction() {
    return instance.mode() == Instance.Mode.FUNCTION;
  }

  Optional<Value> index(String name) {
    return Optional.ofNullable(indices.get(name));
  }

  /** The component that lookup has found from here. */
  Part part(ComponentMember member) {
    return Instance.of(member.original().scope(), effects()).part(member.name());
  }

  /** The inner class that an outer one stands for, or else the member itself (section 5.4). */
  Member meant(Member member) {
    return member instanceof ClassMember type && type.original().element().isOuter()
        ? Instance.of(type.original().scope(), effects())
            .innerAround(type.name())
            .flatMap(around -> around.scope().member(type.name()))
            .orElse(member)
        : member;
  }

  public Evaluator with(Timing other) {
    return new Evaluator(instance, scope, indices, store, other, guard);
  }

  Evaluator with(Store other) {
    return new Evaluator(instance, scope, indices, Optional.of(other), timing, guard);
  }

  /** For what is evaluated only where a condition holds. */
  public Evaluator where(Term condition) {
    return new Evaluator(instance, scope, indices, store, timing, Terms.and(guard, condition));
  }

  /** For a subscript of a dimension of some size. */
  Evaluator endingAt(int size) {
    return binding(END, Scalar.integer(size));
  }

  /** One evaluator for each pass of a loop, in which the first index runs slowest. */
  public List<Evaluator> passes(List<ForIndex> loop) {
    List<Evaluator> passes = List.of(this);
    for (ForIndex index : loop) {
      var inner = new ArrayList<Evaluator>();
      for (Evaluator outer : passes) {
        outer
            .range(index)
            .items()
            .forEach(value -> inner.add(outer.binding(index.getName(), value)));
        Misuse.located(index, () -> Array.requireFew(inner.size()));
      }
      passes = inner;
    }
    return passes;
  }

  public Scalar condition(Expression expression) {
    return Misuse.located(expression, () -> evaluate(expression).scalar().as(Type.BOOLEAN));
  }

  public Value evaluate(Expression expression) {
    try {
      return expression instanceof Reference reference
          ? new References(this).value(reference)
          : compute(expression);
    } catch (Misuse misuse) {
      throw misuse.at(expression); // NOPMD - The message says all.
    }
  }

  /** The values of a call's arguments, of which some may have names. */
  Arguments arguments(String function, List<CallArgument> written) {
    var positional = new ArrayList<Value>();
    var named = new LinkedHashMap<String, Value>();
    for (CallArgument argument : written) {
      Value value = evaluate(argument.getValue());
      if (argument.getName() == null) {
        positional.add(value);
      } else {
        named.put(argument.getName(), value);
      }
    }
    return new Arguments(function, positional, named);
  }

  /** All outputs of a call, which may be none. */
  public List<Value> outputs(Call call) {
    return Misuse.located(call, () -> new Calls(this, call).outputs());
  }

  /** The first output of a function that the language calls by itself. */
  public Value call(ClassMember function, List<Value> arguments, EObject where) {
    return effects()
        .functions()
        .call(function, new Arguments(function.name(), arguments, Map.of()), this, where)
        .stream()
        .findFirst()
        .orElseThrow(() -> new Misuse(Fault.TYPE, function.name() + " gives no value"));
  }

  /** Joins the places on the left of an equation or assignment with the values on its right. */
  public void distribute(
      Expression left, Expression right, BiConsumer<Expression, Value> receiver) {
    if (!(left instanceof Parenthesised list) || list.getSlots().size() == 1) {
      receiver.accept(bare(left), evaluate(right));
      return;
    }
    List<Value> outputs = right instanceof Call call ? outputs(call) : List.of();
    if (outputs.size() < list.getSlots().size()) {
      throw new ModelicaException(
          right,
          Fault.TYPE,
          "a call with " + Words.count(list.getSlots().size(), "output") + " is needed here");
    }
    for (int i = 0; i < list.getSlots().size(); i++) {
      if (list.getSlots().get(i).getValue() != null) {
        receiver.accept(list.getSlots().get(i).getValue(), outputs.get(i));
      }
    }
  }

  /** Makes a relation or a rounding of what varies continuously cause events. */
  Scalar withEvents(Scalar result, EObject where) {
    if (timing == Timing.NO_EVENTS || !result.variesMoreThan(Variability.DISCRETE)) {
      return result;
    }
    boolean watched = timing == Timing.CONTINUOUS && result.term() instanceof Operation;
    return new Scalar(
        watched ? effects().hold((Operation) result.term(), guard, origin(where)) : result.term(),
        result.type(),
        Variability.DISCRETE);
  }

  /** What stands in a pair of brackets, or else the expression itself. */
  private static Expression bare(Expression expression) {
    return expression instanceof Parenthesised list
            && list.getSlots().size() == 1
            && list.getSlots().get(0).getValue() != null
        ? list.getSlots().get(0).getValue()
        : expression;
  }

  /** Makes a value that is no Real cause an event when it changes, if it would not by itself. */
  public Scalar stepwise(Scalar value, EObject where) {
    if (timing != Timing.CONTINUOUS || !value.variesMoreThan(Variability.DISCRETE)) {
      return value;
    }
    Term rounded = Operator.FLOOR.of(Terms.plus(value.term(), Terms.of(0.5)));
    return withEvents(new Scalar(rounded, value.type(), value.variability()), where);
  }

  /** Checks a rule at once if it can, and else has the simulation do so. */
  void require(Term condition, String rule, EObject where) {
    if (condition.is(0)) {
      throw new Misuse(Fault.VALUE, rule);
    }
    if (!condition.isConstant()) {
      Term broken = Terms.and(guard, Terms.not(condition));
      effects().add(new Action.Complaint(broken, Term.Text.of(rule), true, origin(where)));
    }
  }

  /** A Real that is known to be undefined is an error only if its branch comes to be taken. */
  Scalar ifReached(Supplier<Scalar> operation) {
    try {
      return operation.get();
    } catch (Misuse misuse) {
      if (guard.is(1) || misuse.fault() != Fault.VALUE) {
        throw misuse;
      }
      return new Scalar(Terms.undefined(misuse.getMessage()), Type.REAL, Variability.PARAMETER);
    }
  }

  private Evaluator binding(String name, Value value) {
    var more = new HashMap<>(indices);
    more.put(name, value);
    return new Evaluator(instance, scope, more, store, timing, guard);
  }

  private Array range(ForIndex index) {
    return Misuse.located(
        index,
        () -> {
          Array values =
              (index.getRange() == null ? ImpliedRange.of(index, this) : evaluate(index.getRange()))
                  .array();
          if (values.shape().size() > 1) {
            throw new Misuse(Fault.SIZE, "a loop needs a vector, not " + values.describe());
          }
          return values;
        });
  }

  private Value compute(Expression expression) {
    if (expression instanceof Binary binary) {
      return binary(binary);
    }
    if (expression instanceof Unary unary) {
      Value operand = evaluate(unary.getOperand());
      return Overloads.applyTo(operand)
          ? new Overloads(this, unary).unary(unary.getOperator(), operand)
          : Arithmetic.unary(unary.getOperator(), operand);
    }
    if (expression instanceof Call call) {
      return outputs(call).stream()
          .findFirst()
          .orElseThrow(() -> new Misuse(Fault.TYPE, "this call gives no value"));
    }
    if (expression instanceof Conditional conditional) {
      return conditional(conditional, 0);
    }
    if (!bare(expression).equals(expression)) {
      return evaluate(bare(expression));
    }
    if (expression instanceof PartialApplication application) {
      return new Callees(this).apply(application);
    }
    return new Constructions(this).value(expression);
  }

  private Value binary(Binary binary) {
    Value left = evaluate(binary.getLeft());
    if (isInFunction() && decides(left, binary.getOperator())) {
      return left;
    }
    Value right = evaluate(binary.getRight());
    if (Overloads.applyTo(left) || Overloads.applyTo(right)) {
      return new Overloads(this, binary).binary(binary.getOperator(), left, right);
    }
    return switch (binary.getOperator()) {
      case "<" -> less(left, right, binary);
      case ">" -> less(right, left, binary);
      case ">=" -> Arithmetic.unary("not", less(left, right, binary));
      case "<=" -> Arithmetic.unary("not", less(right, left, binary));
      case "==" -> Arithmetic.compare(Operator.EQUAL, left.scalar(), right.scalar());
      case "<>" ->
          Arithmetic.unary(
              "not", Arithmetic.compare(Operator.EQUAL, left.scalar(), right.scalar()));
      default ->
          left instanceof Scalar && right instanceof Scalar
              ? ifReached(() -> Arithmetic.binary(binary.getOperator(), left, right).scalar())
              : Arithmetic.binary(binary.getOperator(), left, right);
    };
  }

  /** Functions rely on it, as in {@code i <= n and x[i] > 0}, that the rest is then left out. */
  private static boolean decides(Value left, String operator) {
    return left instanceof Scalar truth
        && truth.type().equals(Type.BOOLEAN)
        && ("and".equals(operator) && truth.term().is(0)
            || "or".equals(operator) && truth.term().is(1));
  }

  private Scalar less(Value left, Value right, Binary where) {
    return withEvents(Arithmetic.compare(Operator.LESS, left.scalar(), right.scalar()), where);
  }

  /** A branch that a parameter rules out is not evaluated, as it may be undefined. */
  private Value conditional(Conditional conditional, int branch) {
    if (branch == conditional.getConditions().size()) {
      return evaluate(conditional.getOtherwise());
    }
    Scalar condition = condition(conditional.getConditions().get(branch));
    Expression value = conditional.getValues().get(branch);
    if (condition.term().isConstant()) {
      Value chosen =
          condition.term().is(0) ? conditional(conditional, branch + 1) : evaluate(value);
      return chosen.map(
          element ->
              element instanceof Scalar scalar
                  ? Scalar.from(scalar.term(), scalar.type(), scalar, condition)
                  : element);
    }
    return new Fork(this, condition.term(), conditional)
        .run(
            here -> here.evaluate(value),
            here -> here.conditional(conditional, branch + 1),
            (first, second) -> Value.zip(first, second, (a, b) -> Scalar.choose(condition, a, b)),
            only ->
                only.mapScalars(
                    scalar -> Scalar.from(scalar.term(), scalar.type(), scalar, condition)));
  }
}
