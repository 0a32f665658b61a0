package org.eix.modelica.internal.typing;

import com.google.common.collect.Comparators;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Variability;

/**
 * Where an expression stands.
 *
 * @param indices those of the loops around it, and {@code end} within a subscript
 */
public record Place(Scope scope, Map<String, Index> indices, Timing timing) {
  static final String END = "end";

  /** When an expression is evaluated. */
  public enum Timing {
    CONTINUOUS,
    NO_EVENTS,
    /** In a when-clause, or while the model is initialised. */
    AT_EVENTS
  }

  /** The index of a loop, with its value in one pass if that is known. */
  public record Index(Typed type, Optional<Double> value) {}

  public static Place in(Scope scope) {
    return new Place(scope, Map.of(), Timing.CONTINUOUS);
  }

  public Place with(Timing other) {
    return new Place(scope, indices, other);
  }

  public Place with(String name, Index index) {
    var more = new HashMap<>(indices);
    more.put(name, index);
    return new Place(scope, more, timing);
  }

  /** For a subscript of a dimension. */
  public Place subscripting(Dimension dimension) {
    BaseType type =
        dimension.index() == BaseType.Simple.UNKNOWN ? BaseType.Simple.INTEGER : dimension.index();
    return with(
        END,
        new Index(
            Typed.scalar(type, Variability.PARAMETER), dimension.size().map(Double::valueOf)));
  }

  /** The index that a name starts with. */
  public Optional<Index> index(Reference reference) {
    return reference.isGlobal()
        ? Optional.empty()
        : Optional.ofNullable(indices.get(reference.getParts().get(0).getName()));
  }

  public boolean isInFunction() {
    return Kinds.of(scope) == ClassKind.FUNCTION;
  }

  /** Whether what varies continuously does so here, so that the rules of variability apply. */
  public boolean seesContinuousTime() {
    return timing != Timing.AT_EVENTS && !isInFunction();
  }

  /** That of a relation or a rounding of something, which causes events unless told not to. */
  Variability withEvents(Variability operands) {
    return timing == Timing.NO_EVENTS ? operands : Comparators.max(operands, Variability.DISCRETE);
  }
}
