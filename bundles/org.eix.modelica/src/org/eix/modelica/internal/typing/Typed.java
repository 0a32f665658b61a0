package org.eix.modelica.internal.typing;

import com.google.common.collect.Comparators;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Variability;

/** What is known of an expression. If its type is unknown, its shape is too. */
public record Typed(BaseType base, List<Dimension> shape, Variability variability) {
  /** Of an expression that is at fault. It breaks no further rule. */
  public static final Typed UNKNOWN = scalar(BaseType.Simple.UNKNOWN, Variability.CONSTANT);

  public static Typed scalar(BaseType base, Variability variability) {
    return new Typed(base, List.of(), variability);
  }

  /** That of the one that varies most. */
  static Variability variabilityOf(List<Typed> parts) {
    Variability most = Variability.CONSTANT;
    for (Typed part : parts) {
      most = Comparators.min(most, part.variability);
    }
    return most;
  }

  public boolean isKnown() {
    return base != BaseType.Simple.UNKNOWN;
  }

  public int rank() {
    return shape.size();
  }

  public boolean variesMoreThan(Variability other) {
    return variability.compareTo(other) < 0;
  }

  public Typed with(BaseType other) {
    return new Typed(other, shape, variability);
  }

  public Typed with(List<Dimension> other) {
    return new Typed(base, other, variability);
  }

  public Typed with(Variability other) {
    return new Typed(base, shape, other);
  }

  /** The same, if it also depends on something of some variability. */
  public Typed dependingOn(Variability other) {
    return with(Comparators.min(variability, other));
  }

  /** One element of its first dimension. */
  Typed element() {
    return shape.isEmpty() ? this : with(shape.subList(1, rank()));
  }

  /** The type that holds both, which must go together and be of one size (section 6.7). */
  public Typed sharedWith(Typed other, EObject where) {
    if (!isKnown() || !other.isKnown()) {
      return UNKNOWN.with(variability).dependingOn(other.variability);
    }
    BaseType common = commonBase(other, where);
    if (!Dimension.fit(shape, other.shape)) {
      throw Rule.SIZES_AGREE.broken(where, this + " and " + other + " do not go together");
    }
    return new Typed(common, Dimension.shared(shape, other.shape), variability)
        .dependingOn(other.variability);
  }

  BaseType commonBase(Typed other, EObject where) {
    if (base.accepts(other.base)) {
      return base;
    }
    if (other.base.accepts(base)) {
      return other.base;
    }
    throw Rule.TYPES_AGREE.broken(where, this + " and " + other + " do not go together");
  }

  /** Requires that a value can be given to what has this type and a name. */
  public void receive(Typed value, String name, EObject where) {
    if (!isKnown() || !value.isKnown()) {
      return;
    }
    if (!base.accepts(value.base)) {
      throw Rule.TYPES_AGREE.broken(where, name + " is " + this + ", but this is " + value);
    }
    if (!Dimension.fit(shape, value.shape) && !base.isOverloaded()) {
      throw Rule.SIZES_AGREE.broken(where, name + " is " + this + ", but this is " + value);
    }
  }

  /** Requires a scalar of some type. */
  public Typed require(BaseType wanted, EObject where) {
    if (isKnown() && !wanted.accepts(base)) {
      throw Rule.TYPES_AGREE.broken(where, "this is " + this + " where " + wanted + " is needed");
    }
    if (isKnown() && rank() > 0) {
      throw Rule.SIZES_AGREE.broken(where, "a scalar is needed here, not " + this);
    }
    return this;
  }

  @Override
  public String toString() {
    return base + Dimension.describe(shape);
  }
}
