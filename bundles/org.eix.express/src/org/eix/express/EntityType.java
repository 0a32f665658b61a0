package org.eix.express;

import java.util.List;

/**
 * An entity, with what it declares itself.
 *
 * @param attributes the explicit attributes in their order, and then the derived ones
 * @param redeclared inherited attributes that this entity derives; records hold {@code *} for them
 */
public record EntityType(
    String name,
    boolean isAbstract,
    List<String> supertypes,
    List<Attribute> attributes,
    List<String> redeclared,
    List<Inverse> inverses) {
  public EntityType {
    supertypes = List.copyOf(supertypes);
    attributes = List.copyOf(attributes);
    redeclared = List.copyOf(redeclared);
    inverses = List.copyOf(inverses);
  }

  /** The attributes that this entity adds to a record. */
  public List<Attribute> explicitAttributes() {
    return attributes.stream().filter(a -> a.use() != Attribute.Use.DERIVED).toList();
  }
}
