package org.eix.express;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** A schema's entities and types. As in EXPRESS, names are looked up without regard to case. */
public record Schema(
    String name, NavigableMap<String, EntityType> entities, NavigableMap<String, Type> types) {
  public Schema {
    entities = ignoringCase(entities);
    types = ignoringCase(types);
  }

  public static Schema of(String name, Map<String, EntityType> entities, Map<String, Type> types) {
    return new Schema(name, new TreeMap<>(entities), new TreeMap<>(types));
  }

  /** A type's name as it was declared. */
  public Optional<String> typeName(String inAnyCase) {
    return Optional.ofNullable(types.ceilingKey(inAnyCase)).filter(inAnyCase::equalsIgnoreCase);
  }

  public Optional<EntityType> entity(String entityName) {
    return Optional.ofNullable(entities.get(entityName));
  }

  /** An entity's supertypes, the most general first, and then the entity. */
  public List<EntityType> lineage(EntityType entity) {
    var lineage = new ArrayList<EntityType>();
    for (String supertype : entity.supertypes()) {
      lineage(entities.get(supertype)).stream()
          .filter(e -> lineage.stream().noneMatch(known -> known.name().equals(e.name())))
          .forEach(lineage::add);
    }
    lineage.add(entity);
    return lineage;
  }

  /** The attributes of an entity's records, in the order of ISO 10303-21. */
  public List<Attribute> recordLayout(EntityType entity) {
    var layout = new ArrayList<Attribute>();
    for (EntityType level : lineage(entity)) {
      layout.replaceAll(
          a ->
              level.redeclared().contains(a.name())
                  ? new Attribute(a.name(), a.type(), Attribute.Use.DERIVED)
                  : a);
      layout.addAll(level.explicitAttributes());
    }
    return List.copyOf(layout);
  }

  private static <T> NavigableMap<String, T> ignoringCase(Map<String, T> byName) {
    var sorted = new TreeMap<String, T>(String.CASE_INSENSITIVE_ORDER);
    sorted.putAll(byName);
    return Collections.unmodifiableNavigableMap(sorted);
  }
}
