package org.eix.express;

/**
 * An inverse attribute.
 *
 * @param type the referring entity, or an aggregate of it
 * @param opposite the attribute by which that entity refers to this one
 */
public record Inverse(String name, Type type, String opposite) {
  /** The name of the referring entity. */
  public String referrer() {
    return ((Type.Named) type.innermost()).name();
  }
}
