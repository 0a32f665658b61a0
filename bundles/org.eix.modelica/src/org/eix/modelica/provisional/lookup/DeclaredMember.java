package org.eix.modelica.provisional.lookup;

import java.util.List;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.syntax.Annotated;
import org.eix.modelica.provisional.syntax.Element;

/** A class or a component, which are redeclared and modified by the same rules (section 7.3.2). */
public abstract sealed class DeclaredMember implements Member permits ClassMember, ComponentMember {
  private final String name;
  private final Declared original;
  private final Modifier applied;
  private final boolean inProtectedSection;
  private final Declared effective;
  private Annotated node;
  private Modifier modifier;

  DeclaredMember(String name, Declared original, Modifier applied, boolean inProtectedSection) {
    this.name = name;
    this.original = original;
    this.applied = applied;
    this.inProtectedSection = inProtectedSection;
    effective =
        applied.layers().stream()
            .flatMap(layer -> layer.redeclaration().stream())
            .findFirst()
            .orElse(original);
    if (effective.element().getDefinition().eClass()
        != original.element().getDefinition().eClass()) {
      throw new ModelicaException(
          effective.element(),
          Fault.WRONG_KIND,
          "a class and a component cannot replace each other, as " + name + " would");
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Annotated node() {
    if (node == null) {
      node = effective.node(name);
    }
    return node;
  }

  @Override
  public boolean isProtected() {
    return inProtectedSection;
  }

  /** The declaration before any redeclaration. */
  public Declared original() {
    return original;
  }

  /** The outermost redeclaration, or else the declaration. */
  public Declared effective() {
    return effective;
  }

  /** What is said about it from outside its declaration. */
  public Modifier applied() {
    return applied;
  }

  /** A redeclaration keeps the prefixes inner and outer unless it gives one of them. */
  public boolean isInner() {
    return placing().isInner();
  }

  public boolean isOuter() {
    return placing().isOuter();
  }

  private Element placing() {
    Element element = effective.element();
    return element.isInner() || element.isOuter() ? element : original.element();
  }

  /** Whether its declaration or any modifier makes it final. */
  public boolean isFinal() {
    return original.element().isFinal()
        || applied.layers().stream().anyMatch(Modifier.Layer::isFinal);
  }

  /** All modifiers that hold. Of a replaced declaration, only those of its constraint remain. */
  public Modifier modifier() {
    if (modifier == null) {
      modifier = merged();
    }
    return modifier;
  }

  private Modifier merged() {
    Modifier all = Modifier.NONE;
    for (Modifier.Layer layer : applied.layers()) {
      all =
          all.over(
              layer
                  .redeclaration()
                  .map(declared -> contribution(declared).at(layer.positions()))
                  .orElseGet(() -> new Modifier(List.of(layer))));
    }
    boolean constrainsItself =
        !original.equals(effective) && original.element().getConstraint() == null;
    return all.over(constrainsItself ? original.own(name) : contribution(original));
  }

  private Modifier contribution(Declared declaration) {
    return declaration.equals(effective)
        ? declaration.own(name).over(declaration.constraining())
        : declaration.constraining();
  }
}
