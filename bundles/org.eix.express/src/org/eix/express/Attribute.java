package org.eix.express;

/** An attribute that has a place in an entity's record, or that is calculated from such ones. */
public record Attribute(String name, Type type, Use use) {
  /** Whether a record holds a value for the attribute. */
  public enum Use {
    REQUIRED,
    OPTIONAL,
    DERIVED
  }
}
