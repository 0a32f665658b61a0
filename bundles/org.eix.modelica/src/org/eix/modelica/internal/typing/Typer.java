package org.eix.modelica.internal.typing;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.ArrayConstructor;
import org.eix.modelica.provisional.syntax.Binary;
import org.eix.modelica.provisional.syntax.BooleanLiteral;
import org.eix.modelica.provisional.syntax.Call;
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
 * Finds the type of expressions, and reports what is wrong in them. It looks at every branch,
 * whether or not a parameter rules it out.
 */
public final class Typer {
  private final Values values;
  private final Diagnostics diagnostics;
  private final NameRules names;
  private final References references;

  /** The inside of a loop, and the ranges of its indices. */
  public record Loop(Place inside, List<Typed> ranges) {}

  /** Tells a listener of each class that a name uses. */
  public Typer(Values values, Diagnostics diagnostics, Consumer<ClassMember> uses) {
    this.values = values;
    this.diagnostics = diagnostics;
    names = new NameRules(diagnostics, uses);
    references = new References(this);
  }

  public Values values() {
    return values;
  }

  public Diagnostics diagnostics() {
    return diagnostics;
  }

  public NameRules names() {
    return names;
  }

  public References references() {
    return references;
  }

  /** Unknown if the expression is at fault. */
  public Typed of(Expression expression, Place place) {
    return diagnostics.result(() -> compute(expression, place)).orElse(Typed.UNKNOWN);
  }

  /** The same for what must be a scalar of some type. */
  public Typed expect(BaseType wanted, Expression expression, Place place) {
    Typed found = of(expression, place);
    diagnostics.attempt(() -> found.require(wanted, expression));
    return found;
  }

  /** The types of a call's outputs, unless they cannot be told. */
  public Optional<List<Typed>> outputs(Call call, Place place) {
    return diagnostics.result(() -> new Calls(this, call, place).outputs());
  }

  public Loop enter(List<ForIndex> indices, Place outside) {
    Place inside = outside;
    var ranges = new ArrayList<Typed>();
    for (ForIndex index : indices) {
      Place here = inside;
      Typed range = diagnostics.result(() -> range(index, here)).orElse(Typed.UNKNOWN);
      ranges.add(range);
      inside = inside.with(index.getName(), new Place.Index(range.element(), Optional.empty()));
    }
    return new Loop(inside, ranges);
  }

  /** The array of an expression's values over some indices, of which the last is the outermost. */
  Typed comprehension(Expression element, List<ForIndex> indices, Place place) {
    Loop loop = enter(Lists.reverse(indices), place);
    Typed inner = of(element, loop.inside()).dependingOn(Typed.variabilityOf(loop.ranges()));
    List<Dimension> outer =
        loop.ranges().stream()
            .map(range -> range.rank() > 0 ? range.shape().get(0) : Dimension.UNKNOWN)
            .map(dimension -> Dimension.of(dimension.size()))
            .toList();
    return inner.with(Dimension.nested(outer, inner.shape()));
  }

  private Typed range(ForIndex index, Place place) {
    if (index.getRange() == null) {
      return references.impliedRange(index, place);
    }
    Typed range = of(index.getRange(), place);
    if (range.isKnown() && range.rank() == 0) {
      throw Rule.LOOP_RANGE.broken(index.getRange(), "a loop needs a vector, not " + range);
    }
    return range;
  }

  private Typed compute(Expression expression, Place place) {
    if (expression instanceof Reference reference) {
      return references.value(reference, place);
    }
    if (expression instanceof Binary binary) {
      return Operators.binary(
          binary, of(binary.getLeft(), place), of(binary.getRight(), place), place, diagnostics);
    }
    if (expression instanceof Unary unary) {
      return Operators.unary(unary, of(unary.getOperand(), place));
    }
    if (expression instanceof Call call) {
      return new Calls(this, call, place)
          .outputs().stream()
              .findFirst()
              .orElseThrow(() -> Rule.OUTPUTS.broken(call, "this call gives no value"));
    }
    if (expression instanceof Conditional choice) {
      return conditional(choice, place);
    }
    if (expression instanceof Parenthesised list) {
      if (list.getSlots().size() > 1 || list.getSlots().get(0).getValue() == null) {
        throw Rule.OUTPUTS.broken(list, "a list can stand only on the left of a function's call");
      }
      return of(list.getSlots().get(0).getValue(), place);
    }
    if (expression instanceof PartialApplication application) {
      return FunctionCall.partial(application, this, place);
    }
    return literal(expression, place).orElseGet(() -> array(expression, place));
  }

  private static Optional<Typed> literal(Expression expression, Place place) {
    BaseType type;
    if (expression instanceof NumberLiteral number) {
      boolean whole = CharMatcher.anyOf(".eE").matchesNoneOf(number.getText());
      type = whole ? BaseType.Simple.INTEGER : BaseType.Simple.REAL;
    } else if (expression instanceof BooleanLiteral) {
      type = BaseType.Simple.BOOLEAN;
    } else if (expression instanceof StringLiteral) {
      type = BaseType.Simple.STRING;
    } else if (expression instanceof End) {
      Place.Index end = place.indices().get(Place.END);
      return Optional.of(end == null ? Typed.UNKNOWN : end.type());
    } else {
      return Optional.empty();
    }
    return Optional.of(Typed.scalar(type, Variability.CONSTANT));
  }

  private Typed array(Expression expression, Place place) {
    if (expression instanceof ArrayConstructor array) {
      return array.getIterators().isEmpty()
          ? ArrayTypes.constructed(all(array.getElements(), place), array)
          : comprehension(array.getElements().get(0), array.getIterators(), place);
    }
    if (expression instanceof Matrix matrix) {
      return ArrayTypes.matrix(
          matrix.getRows().stream().map(row -> all(row.getElements(), place)).toList(),
          matrix,
          diagnostics);
    }
    if (expression instanceof Range range) {
      Typed limits = of(range.getStart(), place);
      for (Typed limit : all(range.getRest(), place)) {
        limits = limits.sharedWith(limit, range);
      }
      return ArrayTypes.range(limits, values.length(range, place), range);
    }
    return Typed.UNKNOWN;
  }

  private List<Typed> all(List<Expression> expressions, Place place) {
    return expressions.stream().map(expression -> of(expression, place)).toList();
  }

  /** The branches may differ in their sizes, but not in the number of their dimensions. */
  private Typed conditional(Conditional choice, Place place) {
    List<Typed> conditions =
        choice.getConditions().stream()
            .map(condition -> expect(BaseType.Simple.BOOLEAN, condition, place))
            .toList();
    List<Typed> branches = new ArrayList<>(all(choice.getValues(), place));
    branches.add(of(choice.getOtherwise(), place));
    Typed common = ArrayTypes.ofAnySize(branches.get(0));
    for (Typed branch : branches) {
      common = common.sharedWith(ArrayTypes.ofAnySize(branch), choice);
    }
    common = common.dependingOn(Typed.variabilityOf(conditions));
    if (common.rank() == 0) {
      return common;
    }
    List<Dimension> first = branches.get(0).shape();
    boolean alike = branches.stream().allMatch(b -> sizes(b.shape()).equals(sizes(first)));
    return common.with(
        alike
            ? first
            : values
                .chosen(choice, place)
                .map(value -> choice.getValues().indexOf(value))
                .map(i -> branches.get(i < 0 ? branches.size() - 1 : i).shape())
                .orElse(common.shape()));
  }

  private static List<Optional<Integer>> sizes(List<Dimension> shape) {
    return shape.stream().map(Dimension::size).toList();
  }
}
