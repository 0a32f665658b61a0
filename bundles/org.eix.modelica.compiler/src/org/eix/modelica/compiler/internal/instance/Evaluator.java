package org.eix.modelica.compiler.internal.instance;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.eix.common.Numbers;
import org.eix.common.provisional.Words;
import org.eix.modelica.compiler.internal.value.Arguments;
import org.eix.modelica.compiler.internal.value.Arithmetic;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.ArrayFunctions;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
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
import org.eix.modelica.provisional.parse.Literals;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.syntax.ArrayConstructor;
import org.eix.modelica.provisional.syntax.Binary;
import org.eix.modelica.provisional.syntax.BooleanLiteral;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.CallArgument;
import org.eix.modelica.provisional.syntax.Conditional;
import org.eix.modelica.provisional.syntax.End;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.ForIndex;
import org.eix.modelica.provisional.syntax.Matrix;
import org.eix.modelica.provisional.syntax.NumberLiteral;
import org.eix.modelica.provisional.syntax.Parenthesised;
import org.eix.modelica.provisional.syntax.PartialApplication;
import org.eix.modelica.provisional.syntax.Range;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.StringLiteral;
import org.eix.modelica.provisional.syntax.Unary;
import org.eix.modelica.provisional.syntax.Variability;

/**
 * Evaluates expressions at one place in one instance, as far as they are known before the
 * simulation.
 */
public final class Evaluator {
  private static final String END = "end";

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

  public Scope scope() {
    return scope;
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
      receiver.accept(left, evaluate(right));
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

  /** The array of an expression's values over some indices, of which the last is the outermost. */
  Value comprehension(Expression element, List<ForIndex> loop) {
    if (loop.isEmpty()) {
      return evaluate(element);
    }
    return ArrayFunctions.construct(
        passes(List.of(Iterables.getLast(loop))).stream()
            .map(pass -> pass.comprehension(element, loop.subList(0, loop.size() - 1)))
            .toList());
  }

  /** Makes a relation or a rounding of what varies continuously cause events. */
  Scalar withEvents(Scalar result, EObject where) {
    if (timing == Timing.NO_EVENTS || !result.variesMoreThan(Variability.DISCRETE)) {
      return result;
    }
    boolean watched = timing == Timing.CONTINUOUS && result.term() instanceof Operation;
    return new Scalar(
        watched ? effects().hold((Operation) result.term(), origin(where)) : result.term(),
        result.type(),
        Variability.DISCRETE);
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
              (index.getRange() == null
                      ? new References(this).impliedRange(index)
                      : evaluate(index.getRange()))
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
    if (expression instanceof Parenthesised list
        && list.getSlots().size() == 1
        && list.getSlots().get(0).getValue() != null) {
      return evaluate(list.getSlots().get(0).getValue());
    }
    if (expression instanceof ArrayConstructor array) {
      return array.getIterators().isEmpty()
          ? ArrayFunctions.construct(all(array.getElements()))
          : comprehension(array.getElements().get(0), array.getIterators());
    }
    if (expression instanceof Matrix matrix) {
      return ArrayFunctions.concatenate(
          1,
          matrix.getRows().stream()
              .map(
                  row ->
                      ArrayFunctions.concatenate(
                          2,
                          all(row.getElements()).stream()
                              .map(element -> ArrayFunctions.promote(element, 2))
                              .toList()))
              .toList());
    }
    if (expression instanceof Range range) {
      List<Value> rest = all(range.getRest());
      return ArrayFunctions.range(
          evaluate(range.getStart()).scalar(),
          rest.size() == 1 ? Scalar.integer(1) : rest.get(0).scalar(),
          Iterables.getLast(rest).scalar());
    }
    return literal(expression);
  }

  private Value literal(Expression expression) {
    if (expression instanceof NumberLiteral number) {
      double value =
          Numbers.parse(number.getText())
              .orElseThrow(() -> new Misuse(Fault.VALUE, "this number is too large"));
      return Scalar.constant(
          value,
          CharMatcher.anyOf(".eE").matchesAnyOf(number.getText()) ? Type.REAL : Type.INTEGER);
    }
    if (expression instanceof BooleanLiteral truth) {
      return Scalar.constant(truth.isValue() ? 1 : 0, Type.BOOLEAN);
    }
    if (expression instanceof StringLiteral text) {
      return Scalar.text(Literals.unquote(text.getText()));
    }
    if (expression instanceof End) {
      return index(END).orElseThrow(() -> new Misuse(Fault.SIZE, "'end' has no meaning here"));
    }
    if (expression instanceof PartialApplication application) {
      return new Callees(this).apply(application);
    }
    throw new Misuse(Fault.TYPE, "this is not a value");
  }

  private List<Value> all(List<Expression> expressions) {
    return expressions.stream().map(this::evaluate).toList();
  }

  private Value binary(Binary binary) {
    Value left = evaluate(binary.getLeft());
    Value right = evaluate(binary.getRight());
    if (Overloads.applyTo(left) || Overloads.applyTo(right)) {
      return new Overloads(this, binary).binary(binary.getOperator(), left, right);
    }
    return switch (binary.getOperator()) {
      case "<" -> less(left, right, binary);
      case ">" -> less(right, left, binary);
      case ">=" -> Arithmetic.unary("not", less(left, right, binary));
      case "<=" -> Arithmetic.unary("not", less(right, left, binary));
      case "==" -> equal(left.scalar(), right.scalar(), binary);
      case "<>" -> Arithmetic.unary("not", equal(left.scalar(), right.scalar(), binary));
      default -> Arithmetic.binary(binary.getOperator(), left, right);
    };
  }

  private Scalar less(Value left, Value right, Binary where) {
    Scalar result = Arithmetic.compare(Operator.LESS, left.scalar(), right.scalar());
    if (timing == Timing.CONTINUOUS
        && (isInstant(left.scalar(), right.scalar()) || isInstant(right.scalar(), left.scalar()))) {
      return new Scalar(
          effects().holdUntil((Operation) result.term(), origin(where)),
          Type.BOOLEAN,
          Variability.DISCRETE);
    }
    return withEvents(result, where);
  }

  private static boolean isInstant(Scalar time, Scalar instant) {
    return time.term() == Symbol.Signal.TIME && !instant.variesMoreThan(Variability.DISCRETE);
  }

  private Scalar equal(Scalar left, Scalar right, Binary where) {
    Scalar result = Arithmetic.compare(Operator.EQUAL, left, right);
    if (!isInFunction() && left.type().common(right.type()).equals(Type.REAL)) {
      if (result.variesMoreThan(Variability.DISCRETE) && timing == Timing.CONTINUOUS) {
        throw new Misuse(
            Fault.TYPE,
            "Real variables can be compared with " + where.getOperator() + " only in a function");
      }
      effects()
          .warn(
              where,
              Fault.TYPE,
              "the specification allows "
                  + where.getOperator()
                  + " on Real values only in a function");
    }
    return result;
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
    return Value.zip(
        where(condition.term()).evaluate(value),
        where(Terms.not(condition.term())).conditional(conditional, branch + 1),
        (a, b) -> Scalar.choose(condition, a, b));
  }
}
