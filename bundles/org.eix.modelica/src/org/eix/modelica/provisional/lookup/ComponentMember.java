package org.eix.modelica.provisional.lookup;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.Component;
import org.eix.modelica.provisional.syntax.ComponentClause;
import org.eix.modelica.provisional.syntax.ConnectionKind;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Subscripts;
import org.eix.modelica.provisional.syntax.Variability;

/** A component as an element of its class. */
public final class ComponentMember extends DeclaredMember {
  private ClassMember type;
  private Scope scope;
  private List<Map.Entry<Subscripts, Scope>> dimensions;

  ComponentMember(String name, Declared original, Modifier applied, boolean inProtectedSection) {
    super(name, original, applied, inProtectedSection);
  }

  public Component component() {
    return (Component) node();
  }

  public ComponentClause clause() {
    return (ComponentClause) effective().element().getDefinition();
  }

  /** Its class, without the component's own modifier. */
  public ClassMember type() {
    if (type == null) {
      type = Lookup.type(clause().getType(), effective().scope());
    }
    return type;
  }

  @Override
  public Scope scope() {
    if (scope == null) {
      scope = new Scope(type(), modifier().over(type().modifier()), null, Optional.of(this));
    }
    return scope;
  }

  public Variability variability() {
    return prefix(ComponentClause::getVariability, Variability.CONTINUOUS);
  }

  public ConnectionKind connection() {
    return prefix(ComponentClause::getConnection, ConnectionKind.POTENTIAL);
  }

  /** Its own prefix, or else that of its type. */
  public Causality causality() {
    Causality declared = prefix(ComponentClause::getCausality, Causality.NONE);
    return declared == Causality.NONE ? type().scope().causality() : declared;
  }

  public boolean isArray() {
    return !dimensions().isEmpty();
  }

  /**
   * Its own dimensions and then its type's, each list with the scope of its names. A redeclaration
   * may leave them out.
   */
  public List<Map.Entry<Subscripts, Scope>> dimensions() {
    if (dimensions == null) {
      List<Map.Entry<Subscripts, Scope>> own = dimensions(effective());
      boolean kept = own.isEmpty() && !effective().equals(original());
      dimensions =
          ImmutableList.copyOf(
              Iterables.concat(kept ? dimensions(original()) : own, type().scope().dimensions()));
    }
    return dimensions;
  }

  /** What follows the {@code if} of a conditional component. */
  public Optional<Expression> condition() {
    return Optional.ofNullable(((Component) original().node(name())).getCondition());
  }

  private List<Map.Entry<Subscripts, Scope>> dimensions(Declared declared) {
    return Stream.of(
            ((Component) declared.node(name())).getSubscripts(),
            ((ComponentClause) declared.element().getDefinition()).getSubscripts())
        .filter(Objects::nonNull)
        .map(subscripts -> Map.entry(subscripts, declared.scope()))
        .toList();
  }

  /** A redeclaration keeps the prefixes that it does not give. */
  private <T> T prefix(Function<ComponentClause, T> getter, T none) {
    T own = getter.apply(clause());
    return own.equals(none)
        ? getter.apply((ComponentClause) original().element().getDefinition())
        : own;
  }
}
