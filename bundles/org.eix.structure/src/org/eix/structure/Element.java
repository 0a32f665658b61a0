package org.eix.structure;

import java.util.Objects;
import org.eix.ifc.model.IfcRoot;

/** Names an element of an IFC model, and may outlive the model. */
public record Element(String globalId, String type, String name) {
  public static Element of(IfcRoot source) {
    return new Element(
        Objects.requireNonNullElse(source.getGlobalId(), "#" + source.id()),
        source.typeName(),
        Objects.requireNonNullElse(source.getName(), ""));
  }

  @Override
  public String toString() {
    return type + (name.isEmpty() ? " " : " '" + name + "' ") + globalId;
  }
}
