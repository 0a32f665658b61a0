package org.eix.ifc;

import java.util.List;
import java.util.OptionalDouble;

/** A value as ISO 10303-21 writes it, before a schema gives it a meaning. */
public sealed interface StepValue {
  /** The number that it is, also where an exporter has wrapped it in a type's name. */
  default OptionalDouble number() {
    if (this instanceof Typed typed) {
      return typed.value().number();
    }
    if (this instanceof Whole whole) {
      return OptionalDouble.of(whole.value());
    }
    return this instanceof Real real ? OptionalDouble.of(real.value()) : OptionalDouble.empty();
  }

  /** The two signs for no value. */
  enum Omitted implements StepValue {
    /** Written {@code $}. */
    UNSET,
    /** Written {@code *}. */
    DERIVED
  }

  /** A number without a decimal point. */
  record Whole(long value) implements StepValue {}

  /** A number with a decimal point. */
  record Real(double value) implements StepValue {}

  /** A string, with its escapes decoded. */
  record Text(String value) implements StepValue {}

  /** Hexadecimal digits, of which the first counts the unused bits. */
  record Binary(String digits) implements StepValue {}

  /** An enumeration's literal or a truth value, in upper case and without its dots. */
  record Literal(String name) implements StepValue {}

  /** Another entity. */
  record Reference(long id) implements StepValue {}

  /** A list, set, bag or array. */
  record Aggregate(List<StepValue> items) implements StepValue {
    public Aggregate {
      items = List.copyOf(items);
    }
  }

  /** A value with the name of its type in upper case, as a SELECT holds it. */
  record Typed(String type, StepValue value) implements StepValue {}
}
