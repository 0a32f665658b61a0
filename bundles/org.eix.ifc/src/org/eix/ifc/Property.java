package org.eix.ifc;

import java.util.OptionalDouble;
import org.eix.ifc.model.IfcEntity;
import org.eix.ifc.model.IfcValue;
import org.eix.ifc.model.IntegerValue;
import org.eix.ifc.model.RealValue;

/**
 * A single-valued property or a quantity.
 *
 * @param set the name of the property set or quantity set that holds it
 * @param source the entity that holds the value
 */
public record Property(String set, String name, Content content, IfcEntity source) {
  /** A property's value. */
  public sealed interface Content {}

  /** A number in SI units, with the name of its type, such as IfcAreaMeasure. */
  public record Measure(double value, String type) implements Content {}

  /** A label, text or identifier. */
  public record Text(String value) implements Content {}

  /** A known truth value. */
  public record Flag(boolean value) implements Content {}

  /** The number in a typed value, in the file's units. */
  static OptionalDouble number(IfcValue value) {
    if (value instanceof RealValue real && real.getValue() != null) {
      return OptionalDouble.of(real.getValue());
    }
    if (value instanceof IntegerValue whole && whole.getValue() != null) {
      return OptionalDouble.of(whole.getValue());
    }
    return OptionalDouble.empty();
  }
}
