package org.eix.modelica.internal.typing;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.DeclaredMember;
import org.eix.modelica.provisional.lookup.LiteralMember;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.syntax.ArrayConstructor;
import org.eix.modelica.provisional.syntax.Binary;
import org.eix.modelica.provisional.syntax.BooleanLiteral;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Conditional;
import org.eix.modelica.provisional.syntax.End;
import org.eix.modelica.provisional.syntax.EnumerationBody;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.NumberLiteral;
import org.eix.modelica.provisional.syntax.Parenthesised;
import org.eix.modelica.provisional.syntax.Range;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Subscripts;
import org.eix.modelica.provisional.syntax.Unary;
import org.eix.modelica.provisional.syntax.Variability;

/**
 * Works out the numbers on which sizes, ranges and conditions depend, as far as that needs no
 * function. A Boolean is 0 or 1, and a literal of an enumeration its ordinal.
 */
public final class Values {
  private static final int MAX_DEPTH = 200;
  private static final int MAX_ELEMENTS = 100_000;

  private final boolean readsParameters;
  private final Components components;
  private final Typer typer;
  private final Map<Cell, Optional<Double>> read = new HashMap<>();
  private int depth;
  private boolean exhausted;

  /** One element of a component. The subscripts count from 1. */
  private record Cell(ComponentMember component, List<Integer> subscripts) {}

  private Values(boolean readsParameters, WhenTargets whenTargets) {
    this.readsParameters = readsParameters;
    components = new Components(this, whenTargets);
    typer = new Typer(this, new Diagnostics(), type -> {});
  }

  /** For what holds however a class is modified. */
  public static Values ofLiterals(WhenTargets whenTargets) {
    return new Values(false, whenTargets);
  }

  /** For what holds with the values that parameters and constants have in their scopes. */
  public static Values ofParameters(WhenTargets whenTargets) {
    return new Values(true, whenTargets);
  }

  public Components components() {
    return components;
  }

  /** One that knows these values, and reports nothing. */
  public Typer typer() {
    return typer;
  }

  public Optional<Double> number(Expression expression, Place place) {
    return element(expression, place, List.of());
  }

  public Optional<Integer> whole(Expression expression, Place place) {
    return number(expression, place)
        .filter(value -> value == value.intValue())
        .map(Double::intValue);
  }

  /** The value of a scalar parameter or constant. */
  public Optional<Double> number(ComponentMember component) {
    return read(new Cell(component, List.of()));
  }

  /** Whether a component is there, or is left out by its condition. */
  public Optional<Boolean> exists(ComponentMember component) {
    return component
        .condition()
        .map(
            condition ->
                number(condition, Place.in(component.original().scope())).map(truth -> truth != 0))
        .orElse(Optional.of(true));
  }

  /** The numbers of a vector, or the one of a scalar. */
  public Optional<List<Double>> numbers(Expression expression, Place place) {
    Typed type = typer.of(expression, place);
    if (type.rank() == 0) {
      return number(expression, place).map(List::of);
    }
    int size = type.shape().get(0).size().orElse(Integer.MAX_VALUE);
    if (size > MAX_ELEMENTS) {
      return Optional.empty();
    }
    var numbers = new ArrayList<Double>();
    while (numbers.size() < size) {
      Optional<Double> next = element(expression, place, List.of(numbers.size() + 1));
      if (next.isEmpty()) {
        return Optional.empty();
      }
      numbers.add(next.get());
    }
    return Optional.of(numbers);
  }

  /**
   * The size that a colon takes from a binding.
   *
   * @param fromEnd -1 for the last dimension, since the binding may serve an array of components
   */
  Optional<Integer> sizeOfBinding(ComponentMember component, int fromEnd) {
    if (!readsParameters || Kinds.of(component.original().scope()) == ClassKind.FUNCTION) {
      return Optional.empty();
    }
    return Bound.of(component)
        .flatMap(
            bound ->
                deeper(() -> Optional.of(typer.of(bound.expression(), Place.in(bound.scope())))))
        .filter(type -> type.isKnown() && type.rank() >= -fromEnd)
        .flatMap(type -> type.shape().get(type.rank() + fromEnd).size());
  }

  /** The number of elements of a range. */
  Optional<Integer> length(Range range, Place place) {
    return combine(
            combine(
                number(Iterables.getLast(range.getRest()), place),
                number(range.getStart(), place),
                (last, first) -> last - first),
            step(range, place),
            (span, step) -> Math.max(0, Math.floor(span / step + 1e-10) + 1))
        .map(Double::intValue);
  }

  private Optional<Double> step(Range range, Place place) {
    return range.getRest().size() == 1 ? Optional.of(1.0) : number(range.getRest().get(0), place);
  }

  private Optional<Double> element(Expression expression, Place place, List<Integer> at) {
    if (expression instanceof Reference reference) {
      return reference(reference, place, at);
    }
    if (expression instanceof Parenthesised list && list.getSlots().size() == 1) {
      return Optional.ofNullable(list.getSlots().get(0).getValue())
          .flatMap(inner -> element(inner, place, at));
    }
    if (expression instanceof Conditional choice) {
      return chosen(choice, place).flatMap(value -> element(value, place, at));
    }
    return at.isEmpty() ? scalar(expression, place) : ofArray(expression, place, at);
  }

  /** The branch that the conditions choose. */
  Optional<Expression> chosen(Conditional choice, Place place) {
    for (int i = 0; i < choice.getConditions().size(); i++) {
      Optional<Double> truth = number(choice.getConditions().get(i), place);
      if (truth.isEmpty() || truth.get() != 0) {
        Expression value = choice.getValues().get(i);
        return truth.map(holds -> value);
      }
    }
    return Optional.of(choice.getOtherwise());
  }

  private Optional<Double> scalar(Expression expression, Place place) {
    if (expression instanceof NumberLiteral number) {
      return Optional.of(Double.valueOf(number.getText())).filter(Double::isFinite);
    }
    if (expression instanceof BooleanLiteral truth) {
      return Optional.of(truth(truth.isValue()));
    }
    if (expression instanceof End) {
      return Optional.ofNullable(place.indices().get(Place.END)).flatMap(Place.Index::value);
    }
    if (expression instanceof Unary unary) {
      return number(unary.getOperand(), place)
          .map(
              operand ->
                  switch (unary.getOperator()) {
                    case "not" -> 1 - operand;
                    case "-", ".-" -> -operand;
                    default -> operand;
                  });
    }
    if (expression instanceof Binary binary) {
      return binary(
          binary.getOperator(), number(binary.getLeft(), place), number(binary.getRight(), place));
    }
    return expression instanceof Call call
        ? builtIn(call, place).flatMap(name -> call(name, call, place))
        : Optional.empty();
  }

  private Optional<Double> ofArray(Expression expression, Place place, List<Integer> at) {
    int first = at.get(0);
    List<Integer> rest = at.subList(1, at.size());
    if (expression instanceof ArrayConstructor array && array.getIterators().isEmpty()) {
      return first >= 1 && first <= array.getElements().size()
          ? element(array.getElements().get(first - 1), place, rest)
          : Optional.empty();
    }
    if (expression instanceof Range range && rest.isEmpty()) {
      return combine(
          number(range.getStart(), place),
          step(range, place),
          (start, step) -> start + (first - 1) * step);
    }
    return expression instanceof Call call
            && call.getArguments().size() == 2
            && builtIn(call, place).filter("fill"::equals).isPresent()
        ? element(call.getArguments().get(0).getValue(), place, rest)
        : Optional.empty();
  }

  private static Optional<Double> binary(
      String operator, Optional<Double> left, Optional<Double> right) {
    if ("and".equals(operator) || "or".equals(operator)) {
      Optional<Double> decisive = Optional.of(truth("or".equals(operator)));
      return left.equals(decisive) || right.equals(decisive) ? decisive : left.flatMap(l -> right);
    }
    return combine(
        left,
        right,
        (a, b) ->
            switch (operator.replace(".", "")) {
              case "+" -> a + b;
              case "-" -> a - b;
              case "*" -> a * b;
              case "/" -> a / b;
              case "^" -> Math.pow(a, b);
              case "<" -> truth(a < b);
              case "<=" -> truth(a <= b);
              case ">" -> truth(a > b);
              case ">=" -> truth(a >= b);
              case "==" -> truth(a == b);
              default -> truth(a != b);
            });
  }

  private static Optional<String> builtIn(Call call, Place place) {
    return !call.getArguments().isEmpty()
            && call.getIterators().isEmpty()
            && NamePath.of(call.getFunction(), place.scope()).isEmpty()
        ? Optional.of(NamePath.text(call.getFunction()))
        : Optional.empty();
  }

  private Optional<Double> call(String name, Call call, Place place) {
    Expression first = call.getArguments().get(0).getValue();
    if (call.getArguments().size() == 1) {
      return switch (name) {
        case "abs" -> number(first, place).map(Math::abs);
        case "integer", "floor" -> number(first, place).map(Math::floor);
        case "ceil" -> number(first, place).map(Math::ceil);
        case "sum" -> numbers(first, place).map(all -> all.stream().reduce(0.0, Double::sum));
        case "min" -> numbers(first, place).flatMap(all -> all.stream().reduce(Math::min));
        case "max" -> numbers(first, place).flatMap(all -> all.stream().reduce(Math::max));
        default -> Optional.empty();
      };
    }
    Optional<Double> second = number(call.getArguments().get(1).getValue(), place);
    return switch (name) {
      case "size" -> second.flatMap(position -> size(typer.of(first, place), position.intValue()));
      case "min" -> combine(number(first, place), second, Math::min);
      case "max" -> combine(number(first, place), second, Math::max);
      case "mod" -> combine(number(first, place), second, (a, b) -> a - Math.floor(a / b) * b);
      case "rem" -> combine(number(first, place), second, (a, b) -> a % b);
      case "div" -> combine(number(first, place), second, (a, b) -> (a - a % b) / b);
      default -> Optional.empty();
    };
  }

  private static Optional<Double> size(Typed array, int position) {
    return array.isKnown() && position >= 1 && position <= array.rank()
        ? array.shape().get(position - 1).size().map(Double::valueOf)
        : Optional.empty();
  }

  private Optional<Double> reference(Reference reference, Place place, List<Integer> at) {
    Optional<Place.Index> index = place.index(reference);
    if (index.isPresent()) {
      return index.get().value().filter(value -> at.isEmpty());
    }
    Member member =
        NamePath.of(reference, place.scope())
            .filter(NamePath::complete)
            .filter(path -> path.components().stream().noneMatch(DeclaredMember::isOuter))
            .map(NamePath::last)
            .orElse(null);
    if (member instanceof LiteralMember literal) {
      var enumeration = (EnumerationBody) literal.node().eContainer();
      return Optional.of(enumeration.getLiterals().indexOf(literal.node()) + 1.0);
    }
    if (!readsParameters || !(member instanceof ComponentMember component)) {
      return Optional.empty();
    }
    Subscripts written = Iterables.getLast(reference.getParts()).getSubscripts();
    var subscripts = new ArrayList<Integer>();
    for (Expression item : written == null ? List.<Expression>of() : written.getItems()) {
      Optional<Integer> subscript = whole(item, place.subscripting(Dimension.UNKNOWN));
      if (subscript.isEmpty() || typer.of(item, place).base() == BaseType.Simple.BOOLEAN) {
        return Optional.empty();
      }
      subscripts.add(subscript.get());
    }
    subscripts.addAll(at);
    return read(new Cell(component, subscripts));
  }

  private Optional<Double> read(Cell cell) {
    if (!read.containsKey(cell)) {
      // What depends on itself finds this, and stays unknown.
      read.put(cell, Optional.empty());
      if (isFixed(cell.component())
          && cell.subscripts().size() == Components.rank(cell.component().dimensions())) {
        read.put(
            cell,
            Bound.of(cell.component())
                .flatMap(
                    bound ->
                        deeper(
                            () ->
                                element(
                                    bound.expression(),
                                    Place.in(bound.scope()),
                                    cell.subscripts()))));
      }
    }
    return read.get(cell);
  }

  private static boolean isFixed(ComponentMember component) {
    return component.variability().compareTo(Variability.PARAMETER) >= 0
        || component.original().scope().component().filter(Values::isFixed).isPresent();
  }

  /** A chain of bindings may have no end. After one that is too long, no other is followed. */
  private <T> Optional<T> deeper(Supplier<Optional<T>> work) {
    depth++;
    try {
      exhausted |= depth > MAX_DEPTH;
      return exhausted ? Optional.empty() : work.get();
    } finally {
      depth--;
    }
  }

  private static Optional<Double> combine(
      Optional<Double> left, Optional<Double> right, DoubleBinaryOperator function) {
    return left.flatMap(a -> right.map(b -> function.applyAsDouble(a, b))).filter(Double::isFinite);
  }

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
