package org.eix.modelica.internal.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.modelica.internal.syntax.ClassDefinition;
import org.eix.modelica.internal.syntax.ClauseSection;
import org.eix.modelica.internal.syntax.Definition;
import org.eix.modelica.internal.syntax.Element;
import org.eix.modelica.internal.syntax.ElementSection;
import org.eix.modelica.internal.syntax.LongBody;
import org.eix.modelica.internal.syntax.Modification;
import org.eix.modelica.internal.syntax.Reference;
import org.eix.modelica.internal.syntax.ReferencePart;

/** Reads the parts of class definitions across their sections. */
public final class Bodies {
  private Bodies() {}

  public static List<Element> elements(ClassDefinition definition) {
    if (!(definition.getBody() instanceof LongBody body)) {
      return List.of();
    }
    var elements = new ArrayList<>(body.getElements());
    EcoreUtil2.typeSelect(body.getSections(), ElementSection.class)
        .forEach(section -> elements.addAll(section.getElements()));
    return elements;
  }

  public static <T extends Definition> List<T> definitions(
      ClassDefinition definition, Class<T> kind) {
    return elements(definition).stream()
        .map(Element::getDefinition)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  public static List<ClauseSection> sections(ClassDefinition definition) {
    return definition.getBody() instanceof LongBody body
        ? EcoreUtil2.typeSelect(body.getSections(), ClauseSection.class)
        : List.of();
  }

  public static boolean isProtected(Element element) {
    return element.eContainer() instanceof ElementSection section && section.isProtected();
  }

  public static List<String> parts(Reference reference) {
    return reference.getParts().stream().map(ReferencePart::getName).toList();
  }

  /** Follows names down an annotation, which may be null: {@code Placement, transformation}. */
  public static Optional<Modification> annotation(Modification annotation, String... path) {
    Modifier modifier = Modifier.of(annotation, null);
    for (String name : path) {
      modifier = modifier.children().getOrDefault(name, Modifier.NONE);
    }
    return modifier.layers().stream().flatMap(layer -> layer.modification().stream()).findFirst();
  }
}
