package org.eix.modelica.provisional.lookup;

import com.google.common.collect.Iterables;
import java.util.List;
import org.eix.modelica.provisional.syntax.Annotated;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.Component;
import org.eix.modelica.provisional.syntax.ComponentClause;
import org.eix.modelica.provisional.syntax.Element;
import org.eix.modelica.provisional.syntax.ShortBody;

/**
 * An element with the scope in which its names are looked up.
 *
 * @param scope null for a top-level class
 */
public record Declared(Element element, Scope scope) {
  /** The names that an element declares. */
  public static List<String> names(Element element) {
    if (element.getDefinition() instanceof ComponentClause clause) {
      return clause.getComponents().stream().map(Component::getName).toList();
    }
    return element.getDefinition() instanceof ClassDefinition definition
        ? List.of(definition.getName())
        : List.of();
  }

  /** The class definition or component of a name. */
  public Annotated node(String name) {
    if (element.getDefinition() instanceof ComponentClause clause) {
      return Iterables.find(clause.getComponents(), component -> component.getName().equals(name));
    }
    return element.getDefinition();
  }

  /** The modifier that is written on the declaration itself. */
  Modifier own(String name) {
    Annotated node = node(name);
    if (node instanceof Component component) {
      return Modifier.of(component.getModification(), scope);
    }
    return ((ClassDefinition) node).getBody() instanceof ShortBody body
        ? Modifier.of(body.getModification(), scope)
        : Modifier.NONE;
  }

  /** The modifier of its constraining clause. */
  Modifier constraining() {
    return element.getConstraint() == null
        ? Modifier.NONE
        : Modifier.of(element.getConstraint().getModification(), scope);
  }
}
