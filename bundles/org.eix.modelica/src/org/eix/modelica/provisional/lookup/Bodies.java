package org.eix.modelica.provisional.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClauseSection;
import org.eix.modelica.provisional.syntax.Definition;
import org.eix.modelica.provisional.syntax.Element;
import org.eix.modelica.provisional.syntax.ElementSection;
import org.eix.modelica.provisional.syntax.LongBody;
import org.eix.modelica.provisional.syntax.Modification;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.ReferencePart;

/** Reads the parts of class definitions across their sections. */
public final class Bodies {
  private Bodies() {}

  /** The public and the protected ones in order, without those that are inherited. */
  public static List<Element> elements(ClassDefinition definition) {
    if (!(definition.getBody() instanceof LongBody body)) {
      return List.of();
    }
    var elements = new ArrayList<>(body.getElements());
    EcoreUtil2.typeSelect(body.getSections(), ElementSection.class)
        .forEach(section -> elements.addAll(section.getElements()));
    return elements;
  }

  /** What the elements define, as far as it is of one kind. */
  public static <T extends Definition> List<T> definitions(
      ClassDefinition definition, Class<T> kind) {
    return elements(definition).stream()
        .map(Element::getDefinition)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  /** The sections of equations and algorithms. */
  public static List<ClauseSection> sections(ClassDefinition definition) {
    return definition.getBody() instanceof LongBody body
        ? EcoreUtil2.typeSelect(body.getSections(), ClauseSection.class)
        : List.of();
  }

  public static boolean isProtected(Element element) {
    return element.eContainer() instanceof ElementSection section && section.isProtected();
  }

  /** The names between the dots, without subscripts. */
  public static List<String> parts(Reference reference) {
    return reference.getParts().stream().map(ReferencePart::getName).toList();
  }

  /** Follows names down an annotation, which may be null: {@code Placement, transformation}. */
  public static Optional<Modification> annotation(Modification annotation, String... path) {
    return entry(annotation, path).layers().stream()
        .flatMap(layer -> layer.modification().stream())
        .findFirst();
  }

  /** All that an annotation says under some names, which it may give more than once. */
  static Modifier entry(Modification annotation, String... path) {
    Modifier modifier = Modifier.of(annotation, null);
    for (String name : path) {
      modifier = modifier.children().getOrDefault(name, Modifier.NONE);
    }
    return modifier;
  }
}
