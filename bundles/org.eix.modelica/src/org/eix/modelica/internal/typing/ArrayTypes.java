package org.eix.modelica.internal.typing;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Range;
import org.eix.modelica.provisional.syntax.Variability;

/** The types of arrays that are built from others, and of the built-in functions on arrays. */
final class ArrayTypes {
  private static final int MAX_RANK = 100;
  private static final List<Dimension> SPACE = List.of(Dimension.of(3));

  private ArrayTypes() {}

  static Typed ofAnySize(Typed array) {
    return array.with(Collections.nCopies(array.rank(), Dimension.UNKNOWN));
  }

  static Typed constructed(List<Typed> elements, EObject where) {
    Typed common = elements.get(0);
    for (Typed element : Iterables.skip(elements, 1)) {
      common = common.sharedWith(element, where);
    }
    return common.with(Dimension.nested(List.of(Dimension.of(elements.size())), common.shape()));
  }

  static Typed matrix(List<List<Typed>> rows, EObject where, Diagnostics diagnostics) {
    int rank =
        Math.max(2, rows.stream().flatMap(List::stream).mapToInt(Typed::rank).max().orElse(0));
    return joined(
        0,
        rows.stream()
            .map(
                row ->
                    joined(
                        1,
                        row.stream().map(part -> promoted(part, rank)).toList(),
                        where,
                        diagnostics))
            .toList(),
        where,
        diagnostics);
  }

  static Typed range(Typed limits, Optional<Integer> length, Range range) {
    boolean counts =
        limits.base().isNumeric()
            || range.getRest().size() == 1 && Dimension.spannedBy(limits.base()).isPresent();
    if (limits.isKnown() && (!counts || limits.rank() > 0)) {
      throw Rule.OPERAND_TYPE.broken(range, "no such range can be made of " + limits);
    }
    return limits.with(List.of(Dimension.of(length)));
  }

  /** Empty if it is no function on arrays (section 10.3). All its arguments are known. */
  static Optional<Typed> call(BuiltInArguments given) {
    return Optional.ofNullable(
        switch (given.name()) {
          case "array" -> constructed(given.count(1, Integer.MAX_VALUE).types(), given.call());
          case "ndims" -> given.count(1).result(BaseType.Simple.INTEGER).with(Variability.CONSTANT);
          case "scalar" -> given.count(1).get(0).with(List.of());
          case "vector" -> given.count(1).get(0).with(List.of(Dimension.of(count(given.get(0)))));
          case "matrix" ->
              given.count(1).get(0).with(promoted(given.get(0), 2).shape().subList(0, 2));
          case "promote" ->
              given
                  .count(2)
                  .whole(1)
                  .filter(rank -> rank <= MAX_RANK)
                  .map(rank -> promoted(given.get(0), rank))
                  .orElse(given.unknown());
          case "zeros", "ones" ->
              given
                  .count(1, Integer.MAX_VALUE)
                  .result(BaseType.Simple.INTEGER)
                  .with(given.sizes(0));
          case "fill" ->
              given
                  .count(2, Integer.MAX_VALUE)
                  .result(given.get(0).base())
                  .with(Dimension.nested(given.sizes(1), given.get(0).shape()));
          case "identity" ->
              given
                  .count(1)
                  .result(BaseType.Simple.INTEGER)
                  .with(Dimension.nested(given.sizes(0), given.sizes(0)));
          case "linspace" -> {
            given.count(3).scalar(0, BaseType.Simple.REAL).scalar(1, BaseType.Simple.REAL);
            yield given.result(BaseType.Simple.REAL).with(given.sizes(2));
          }
          case "cat" -> concatenation(given.count(2, Integer.MAX_VALUE));
          default -> algebra(given);
        });
  }

  /** Null for any other function. */
  private static Typed algebra(BuiltInArguments given) {
    return switch (given.name()) {
      case "diagonal" -> {
        Typed vector = given.count(1).numeric().ofRank(0, 1);
        yield vector.with(Dimension.nested(vector.shape(), vector.shape()));
      }
      case "transpose" -> {
        var shape =
            new ArrayList<>(given.count(1).ofRank(0, Math.max(2, given.get(0).rank())).shape());
        Collections.swap(shape, 0, 1);
        yield given.get(0).with(shape);
      }
      case "outerProduct" ->
          given
              .count(2)
              .numeric()
              .result(given.get(0).commonBase(given.get(1), given.call()))
              .with(Dimension.nested(given.ofRank(0, 1).shape(), given.ofRank(1, 1).shape()));
      case "symmetric" -> given.count(1).numeric().ofRank(0, 2);
      case "cross" ->
          inSpace(given.count(2).numeric(), 0).sharedWith(inSpace(given, 1), given.call());
      case "skew" -> inSpace(given.count(1).numeric(), 0).with(Dimension.nested(SPACE, SPACE));
      default -> null;
    };
  }

  private static Typed inSpace(BuiltInArguments given, int position) {
    Typed vector = given.get(position);
    return vector.sharedWith(vector.with(SPACE), given.written(position));
  }

  private static Typed concatenation(BuiltInArguments given) {
    List<Typed> parts = given.scalar(0, BaseType.Simple.INTEGER).types().subList(1, given.size());
    Optional<Integer> along = given.whole(0);
    if (along.isEmpty()) {
      return given.unknown();
    }
    if (parts.stream().anyMatch(part -> along.get() < 1 || along.get() > part.rank())) {
      throw Rule.SIZES_AGREE.broken(given.call(), "these have no dimension " + along.get());
    }
    return joined(along.get() - 1, parts, given.call(), given.typer().diagnostics());
  }

  private static Typed joined(
      int along, List<Typed> parts, EObject where, Diagnostics diagnostics) {
    if (!parts.stream().allMatch(Typed::isKnown)) {
      return Typed.UNKNOWN.with(Typed.variabilityOf(parts));
    }
    Typed common = resized(parts.get(0), along, Dimension.UNKNOWN);
    Optional<Integer> total = Optional.of(0);
    for (Typed part : parts) {
      Typed open = resized(part, along, Dimension.UNKNOWN);
      if (!Dimension.fit(common.shape(), open.shape())) {
        diagnostics.report(
            Rule.CONCATENATION,
            where,
            common + " and " + open + " cannot be joined along dimension " + (along + 1));
        return Typed.UNKNOWN;
      }
      common = common.sharedWith(open, where);
      total = total.flatMap(sum -> part.shape().get(along).size().map(size -> sum + size));
    }
    return resized(common, along, Dimension.of(total));
  }

  private static Typed resized(Typed array, int position, Dimension dimension) {
    var shape = new ArrayList<>(array.shape());
    shape.set(position, dimension);
    return array.with(shape);
  }

  private static Typed promoted(Typed array, int rank) {
    int missing = Math.max(0, rank - array.rank());
    return array.with(
        Dimension.nested(array.shape(), Collections.nCopies(missing, Dimension.of(1))));
  }

  private static Optional<Integer> count(Typed array) {
    Optional<Integer> product = Optional.of(1);
    for (Dimension dimension : array.shape()) {
      product = product.flatMap(rest -> dimension.size().map(size -> rest * size));
    }
    return product;
  }
}
