package org.eix.modelica.internal.typing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.syntax.EnumerationBody;
import org.eix.modelica.provisional.syntax.EnumerationLiteral;

/** The type of a scalar, or of the elements of an array. */
public sealed interface BaseType {
  /** The predefined types, and that of what cannot be told, which goes with all. */
  enum Simple implements BaseType {
    REAL("Real"),
    INTEGER("Integer"),
    BOOLEAN("Boolean"),
    STRING("String"),
    CLOCK("Clock"),
    UNKNOWN("unknown");

    private final String text;

    Simple(String text) {
      this.text = text;
    }

    @Override
    public String toString() {
      return text;
    }
  }

  /** Enumerations with the same literals go together, whatever their names. */
  record Enumerated(String name, List<String> literals) implements BaseType {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A record, a connector, an external object, a function or a model. */
  record Structured(Scope scope) implements BaseType {
    @Override
    public String toString() {
      return scope.type().name();
    }
  }

  static BaseType of(Scope scope) {
    Optional<Scope> primitive = scope.primitive();
    if (primitive.isEmpty()) {
      return new Structured(scope);
    }
    String name = primitive.get().type().name();
    if (primitive.get().definition().getBody() instanceof EnumerationBody enumeration) {
      return enumeration.isOpen()
          ? Simple.UNKNOWN
          : new Enumerated(
              name, enumeration.getLiterals().stream().map(EnumerationLiteral::getName).toList());
    }
    return Simple.valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** That of a component's elements. */
  static BaseType of(ComponentMember component) {
    Scope type = component.type().scope();
    return of(type.primitive().isPresent() ? type : component.scope());
  }

  default boolean isNumeric() {
    return this == Simple.REAL || this == Simple.INTEGER;
  }

  /** Whether its values can change only at events. */
  default boolean isDiscreteValued() {
    return this != Simple.REAL && this != Simple.UNKNOWN && !(this instanceof Structured);
  }

  /** Whether functions of its own may give operators and conversions a meaning. */
  default boolean isOverloaded() {
    return this instanceof Structured structured && Kinds.isOperatorRecord(structured.scope());
  }

  /** Whether a value of another type can stand where one of this is needed (section 6.7). */
  default boolean accepts(BaseType other) {
    if (this == Simple.UNKNOWN || other == Simple.UNKNOWN || isOverloaded()) {
      return true;
    }
    if (this instanceof Enumerated wanted && other instanceof Enumerated given) {
      return wanted.literals().equals(given.literals());
    }
    if (this instanceof Structured wanted && other instanceof Structured given) {
      return Subtyping.valueFits(given.scope(), wanted.scope());
    }
    return this == other || this == Simple.REAL && other == Simple.INTEGER;
  }
}
