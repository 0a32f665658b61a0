package org.eix.modelica.internal.typing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eix.common.provisional.Words;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Variability;

/** The arguments of a built-in function in their order, and what can be required of them. */
record BuiltInArguments(
    Call call, List<Expression> expressions, List<Typed> types, Place place, Typer typer) {
  String name() {
    return NamePath.text(call.getFunction());
  }

  int size() {
    return types.size();
  }

  Typed get(int position) {
    return types.get(position);
  }

  Expression written(int position) {
    return expressions.get(position);
  }

  BuiltInArguments count(int exactly) {
    return count(exactly, exactly);
  }

  BuiltInArguments count(int least, int most) {
    if (size() < least || size() > most) {
      String takes =
          most == Integer.MAX_VALUE
              ? "at least " + Words.count(least, "argument")
              : (least == most ? "" : least + " or ") + Words.count(most, "argument");
      throw Rule.ARGUMENTS.broken(call, name() + " takes " + takes);
    }
    return this;
  }

  BuiltInArguments numeric() {
    IntStream.range(0, size()).forEach(position -> of(position, BaseType.Simple.REAL));
    return this;
  }

  /** Requires a scalar or an array of some type. */
  BuiltInArguments of(int position, BaseType wanted) {
    get(position).with(List.of()).require(wanted, written(position));
    return this;
  }

  BuiltInArguments scalar(int position, BaseType wanted) {
    get(position).require(wanted, written(position));
    return this;
  }

  BuiltInArguments parameter(int position) {
    if (get(position).variesMoreThan(Variability.PARAMETER) && !place.isInFunction()) {
      throw Rule.PARAMETER_ARGUMENT.broken(
          written(position), "this argument of " + name() + "() must be a parameter expression");
    }
    return this;
  }

  Typed ofRank(int position, int rank) {
    if (get(position).rank() != rank) {
      throw Rule.SIZES_AGREE.broken(
          written(position),
          name()
              + " needs an array of "
              + Words.count(rank, "dimension")
              + ", not "
              + get(position));
    }
    return get(position);
  }

  Optional<Integer> whole(int position) {
    return typer.values().whole(written(position), place);
  }

  /** The dimensions that the arguments give, from some position on. */
  List<Dimension> sizes(int first) {
    return IntStream.range(first, size())
        .mapToObj(i -> scalar(i, BaseType.Simple.INTEGER).whole(i).filter(size -> size >= 0))
        .map(Dimension::of)
        .toList();
  }

  /** A scalar that varies as the arguments do. */
  Typed result(BaseType base) {
    return Typed.scalar(base, Typed.variabilityOf(types));
  }

  Typed unknown() {
    return result(BaseType.Simple.UNKNOWN);
  }

  /** That of a function on scalars, which applies to each element of arrays (section 12.4.6). */
  Typed elementwise(BaseType base) {
    Typed common = result(base);
    for (Typed argument : types) {
      if (argument.rank() > 0) {
        Typed array = argument.with(base);
        common = (common.rank() == 0 ? common.with(array.shape()) : common).sharedWith(array, call);
      }
    }
    return common;
  }
}
