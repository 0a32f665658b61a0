package org.eix.modelica.provisional.lookup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.Element;
import org.eix.modelica.provisional.syntax.Extends;
import org.eix.modelica.provisional.syntax.Import;

/**
 * What the text of a class holds, sorted once for all its instances.
 *
 * @param declarations the first element of each name, in order
 * @param redeclares whether an element replaces an inherited one
 */
record Contents(
    List<Element> elements,
    Map<String, Element> declarations,
    List<Import> imports,
    List<Extends> bases,
    boolean redeclares) {
  static Contents of(ClassDefinition definition) {
    List<Element> elements = Bodies.elements(definition);
    var declarations = new LinkedHashMap<String, Element>();
    for (Element element : elements) {
      Declared.names(element).forEach(name -> declarations.putIfAbsent(name, element));
    }
    return new Contents(
        elements,
        declarations,
        Bodies.definitions(definition, Import.class),
        Bodies.definitions(definition, Extends.class),
        elements.stream().anyMatch(Scope::replacesInherited));
  }
}
