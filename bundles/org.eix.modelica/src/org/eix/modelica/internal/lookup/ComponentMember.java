package org.eix.modelica.internal.lookup;

import java.util.function.Function;
import java.util.stream.Stream;
import org.eix.modelica.internal.syntax.Causality;
import org.eix.modelica.internal.syntax.Component;
import org.eix.modelica.internal.syntax.ComponentClause;
import org.eix.modelica.internal.syntax.ConnectionKind;
import org.eix.modelica.internal.syntax.Variability;

/** A component as an element of its class. */
public final class ComponentMember extends DeclaredMember {
  private ClassMember type;
  private Scope scope;

  ComponentMember(String name, Declared original, Modifier applied, boolean inProtectedSection) {
    super(name, original, applied, inProtectedSection);
  }

  public Component component() {
    return (Component) node();
  }

  public ComponentClause clause() {
    return (ComponentClause) effective().element().getDefinition();
  }

  public ClassMember type() {
    if (type == null) {
      type = Lookup.type(clause().getType(), effective().scope());
    }
    return type;
  }

  @Override
  public Scope scope() {
    if (scope == null) {
      scope = type().instantiate(modifier());
    }
    return scope;
  }

  public Variability variability() {
    return prefix(ComponentClause::getVariability, Variability.CONTINUOUS);
  }

  public ConnectionKind connection() {
    return prefix(ComponentClause::getConnection, ConnectionKind.POTENTIAL);
  }

  public Causality causality() {
    Causality declared = prefix(ComponentClause::getCausality, Causality.NONE);
    return declared == Causality.NONE ? type().scope().causality() : declared;
  }

  /** Whether it is declared with dimensions, or its type is. */
  public boolean isArray() {
    return Stream.of(original(), effective())
            .anyMatch(
                declared ->
                    ((ComponentClause) declared.element().getDefinition()).getSubscripts() != null
                        || ((Component) declared.node(name())).getSubscripts() != null)
        || type().scope().isArrayType();
  }

  /** A redeclaration keeps the prefixes that it does not give. */
  private <T> T prefix(Function<ComponentClause, T> getter, T none) {
    T own = getter.apply(clause());
    return own.equals(none)
        ? getter.apply((ComponentClause) original().element().getDefinition())
        : own;
  }
}
