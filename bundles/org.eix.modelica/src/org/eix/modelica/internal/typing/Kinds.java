package org.eix.modelica.internal.typing;

import java.util.List;
import java.util.Optional;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.DeclaredMember;
import org.eix.modelica.provisional.lookup.Lookup;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Name;
import org.eix.modelica.provisional.syntax.ShortBody;

/** Tells what kind of class a scope is of, through short definitions and bases. */
public final class Kinds {
  private static final int MAX_DEPTH = 50;

  private Kinds() {}

  public static ClassKind of(Scope scope) {
    return scope.definition().getKind();
  }

  public static boolean isModelOrBlock(Scope scope) {
    return of(scope) == ClassKind.MODEL || of(scope) == ClassKind.BLOCK;
  }

  /** Whether its components are values: of a type, a record or a connector. */
  public static boolean isData(Scope scope) {
    return of(scope) == ClassKind.TYPE
        || of(scope) == ClassKind.RECORD
        || of(scope) == ClassKind.CONNECTOR
        || scope.primitive().isPresent();
  }

  public static boolean isConnector(Member member) {
    return member instanceof ComponentMember component
        && of(component.type().scope()) == ClassKind.CONNECTOR;
  }

  /** The components in one. Connectors without a modifier share theirs, which saves much work. */
  public static List<ComponentMember> partsOf(ComponentMember component) {
    boolean shared = isConnector(component) && component.modifier().layers().isEmpty();
    return (shared ? component.type().scope() : component.scope()).components();
  }

  /** Ends a descent into a record or a connector that contains itself. Returns the next depth. */
  public static int below(ComponentMember component, int depth) {
    if (depth > MAX_DEPTH) {
      throw Rule.RECURSIVE_COMPONENT.broken(
          component.node(),
          component.type().name()
              + " contains itself, or is nested more than "
              + MAX_DEPTH
              + " deep");
    }
    return depth + 1;
  }

  public static boolean isExpandable(Scope scope) {
    return scope.withBases().stream().anyMatch(level -> level.definition().isExpandable());
  }

  public static boolean isOperatorRecord(Scope scope) {
    return scope.withBases().stream()
        .anyMatch(level -> level.definition().isOperator() && of(level) == ClassKind.RECORD);
  }

  public static boolean isExternalObject(Scope scope) {
    return scope.withBases().stream().anyMatch(Kinds::isExternalObjectItself);
  }

  public static boolean isExternalObjectItself(Scope scope) {
    return "ExternalObject".equals(scope.type().name()) && scope.type().isPredefined();
  }

  /** The definition that short definitions lead to. */
  public static ClassDefinition core(Scope scope) {
    return aliased(scope).map(Kinds::core).orElse(scope.definition());
  }

  /** What a short definition is another name for. */
  public static Optional<Scope> aliased(Scope scope) {
    return scope.definition().getBody() instanceof ShortBody
        ? scope.bases().stream().findFirst().map(Scope.Base::scope)
        : Optional.empty();
  }

  /** Whether a redeclaration or an inner element may yet put another class in its place. */
  public static boolean mayBeReplaced(Member member) {
    if (!(member instanceof DeclaredMember declared)) {
      return false;
    }
    if (declared.effective().element().isReplaceable() || declared.isOuter()) {
      return true;
    }
    Scope written = declared.effective().scope();
    if (member instanceof ComponentMember component) {
      return mayBeReplaced(component.clause().getType(), written);
    }
    // Looking at the bases first finds a circle of short definitions.
    return written != null
        && ((ClassMember) member).definition().getBody() instanceof ShortBody alias
        && !member.scope().withBases().isEmpty()
        && mayBeReplaced(alias.getType(), written);
  }

  /** The opposite of transitively non-replaceable (section 6.3.1). */
  public static boolean mayBeReplaced(Name type, Scope written) {
    return Lookup.along(type, written).stream().anyMatch(Kinds::mayBeReplaced);
  }

  /** Whether it is partial, or lies in a class that is. */
  public static boolean isUnfinished(Scope scope) {
    return scope.type().isPartial() || scope.enclosing().filter(Kinds::isUnfinished).isPresent();
  }

  /** An operator, or an operator function. */
  public static boolean isOperator(ClassDefinition definition) {
    return definition.getKind() == ClassKind.OPERATOR
        || definition.getKind() == ClassKind.FUNCTION && definition.isOperator();
  }
}
