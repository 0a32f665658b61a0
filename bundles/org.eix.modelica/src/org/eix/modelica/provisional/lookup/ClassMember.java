package org.eix.modelica.provisional.lookup;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eix.modelica.internal.storage.StoredClasses;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ShortBody;

/** A class as an element of its enclosing class. */
public final class ClassMember extends DeclaredMember {
  private final TopLevel top;
  private final Optional<StoredClasses> stored;
  private Scope scope;
  private Contents contents;

  ClassMember(
      TopLevel top,
      Declared original,
      Modifier applied,
      Optional<StoredClasses> stored,
      boolean inProtectedSection) {
    super(Declared.names(original.element()).get(0), original, applied, inProtectedSection);
    this.top = top;
    this.stored = stored;
  }

  public ClassDefinition definition() {
    return (ClassDefinition) node();
  }

  @Override
  public Scope scope() {
    if (scope == null) {
      scope = instantiate(Modifier.NONE);
    }
    return scope;
  }

  /** A new instance of the class, such as a component has. */
  public Scope instantiate(Modifier outer) {
    return new Scope(this, outer.over(modifier()), null, Optional.empty());
  }

  /** Whether its top-level class states a version and the date of its release. */
  public boolean isInReleasedLibrary() {
    Scope enclosing = effective().scope();
    return enclosing == null
        ? new Release(definition()).isPublished()
        : enclosing.type().isInReleasedLibrary();
  }

  /** A short definition is partial if the class that it names is (section 4.5.1). */
  public boolean isPartial() {
    List<Scope> levels = Lists.reverse(scope().withBases());
    for (Scope level : levels) {
      if (level.definition().isPartial() || !(level.definition().getBody() instanceof ShortBody)) {
        return level.definition().isPartial();
      }
    }
    return false;
  }

  /** The class as it was first declared, without redeclarations and modifiers from outside. */
  public ClassMember asDeclared() {
    return new ClassMember(top, original(), Modifier.NONE, stored, isProtected());
  }

  /** The class's full name where it is written. */
  public String fullName() {
    Scope enclosing = effective().scope();
    return enclosing == null ? name() : enclosing.type().fullName() + "." + name();
  }

  /** Whether it is a class of the language itself, such as Real, or lies in one. */
  public boolean isPredefined() {
    return effective().scope() == null
        ? top.predefined(name()).filter(this::equals).isPresent()
        : effective().scope().type().isPredefined();
  }

  /** The class that this one replaces and, in the form "model extends Name", extends. */
  Optional<ClassMember> replaced() {
    List<Modifier.Layer> layers = applied().layers();
    return IntStream.range(0, layers.size())
        .filter(i -> layers.get(i).redeclaration().isPresent())
        .mapToObj(i -> new Modifier(layers.subList(i + 1, layers.size())))
        .findFirst()
        .map(inner -> new ClassMember(top, original(), inner, stored, isProtected()));
  }

  Contents contents() {
    if (contents == null) {
      contents = Contents.of(definition());
    }
    return contents;
  }

  TopLevel top() {
    return top;
  }

  Optional<StoredClasses> stored() {
    return stored.filter(classes -> effective().equals(original()));
  }
}
