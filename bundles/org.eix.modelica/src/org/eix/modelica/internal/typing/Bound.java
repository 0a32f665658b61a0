package org.eix.modelica.internal.typing;

import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Modifier;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Modification;
import org.eix.modelica.provisional.syntax.Reference;

/** The expression that gives a component its value, with the scope in which it is written. */
public record Bound(Expression expression, Scope scope) {
  private static final int MAX_STEPS = 50;

  /** The outermost value in the component's own modifier. */
  public static Optional<Bound> written(ComponentMember component) {
    return component.modifier().layers().stream()
        .filter(Modifier.Layer::hasValue)
        .findFirst()
        .flatMap(
            layer ->
                layer
                    .modification()
                    .map(Modification::getValue)
                    .map(value -> new Bound(value, layer.scope())));
  }

  /** The same, but through the value of a record that it lies in. Empty if it cannot be told. */
  static Optional<Bound> of(ComponentMember component) {
    return of(component, 0);
  }

  private static Optional<Bound> of(ComponentMember component, int steps) {
    Optional<ComponentMember> record = holder(component).filter(Bound::hasWholeValue);
    if (record.isEmpty()) {
      return written(component);
    }
    boolean contested = record.get().modifier().children().containsKey(component.name());
    return contested || steps > MAX_STEPS
        ? Optional.empty()
        : of(record.get(), steps + 1).flatMap(whole -> whole.element(component.name(), steps + 1));
  }

  private static Optional<ComponentMember> holder(ComponentMember component) {
    return component.original().scope().component();
  }

  private static boolean hasWholeValue(ComponentMember component) {
    return written(component).isPresent()
        || holder(component).filter(Bound::hasWholeValue).isPresent();
  }

  private Optional<Bound> element(String name, int steps) {
    if (expression instanceof Reference record) {
      return field(record, name).flatMap(field -> of(field, steps));
    }
    if (!(expression instanceof Call call)
        || call.getArguments().stream().anyMatch(argument -> argument.getName() == null)) {
      return Optional.empty();
    }
    // A default that is no literal may depend on the arguments.
    return field(call.getFunction(), name)
        .flatMap(
            field ->
                call.getArguments().stream()
                    .filter(argument -> name.equals(argument.getName()))
                    .findFirst()
                    .map(argument -> new Bound(argument.getValue(), scope))
                    .or(() -> written(field).filter(Bound::isLiteral)));
  }

  private Optional<ComponentMember> field(Reference record, String name) {
    return NamePath.of(record, scope)
        .filter(NamePath::complete)
        .map(path -> path.last().scope())
        .filter(type -> Kinds.of(type) == ClassKind.RECORD && !Kinds.isOperatorRecord(type))
        .flatMap(type -> type.member(name))
        .filter(ComponentMember.class::isInstance)
        .map(ComponentMember.class::cast);
  }

  private boolean isLiteral() {
    return !(expression instanceof Reference)
        && EcoreUtil2.getAllContentsOfType(expression, Reference.class).isEmpty();
  }
}
