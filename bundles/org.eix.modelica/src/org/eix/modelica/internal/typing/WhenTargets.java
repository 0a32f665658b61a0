package org.eix.modelica.internal.typing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.syntax.Assignment;
import org.eix.modelica.provisional.syntax.Branch;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.Clause;
import org.eix.modelica.provisional.syntax.Equality;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Parenthesised;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Slot;
import org.eix.modelica.provisional.syntax.When;

/** Knows which variables the when-clauses of each class assign, which makes them discrete. */
public final class WhenTargets {
  private final Map<ClassDefinition, Set<List<String>>> assigned = new HashMap<>();

  /** What the equations or the statements under a node give values to. */
  public static Stream<Reference> under(EObject node) {
    if (node instanceof Equality equality) {
      return equality.getRight() == null ? Stream.empty() : references(equality.getLeft());
    }
    if (node instanceof Assignment assignment) {
      return references(assignment.getLeft());
    }
    return node.eContents().stream()
        .filter(child -> child instanceof Clause || child instanceof Branch)
        .flatMap(WhenTargets::under);
  }

  /** The when-clauses of a class, without those that it inherits. */
  public static List<When> clauses(ClassDefinition definition) {
    return Bodies.sections(definition).stream().flatMap(WhenTargets::whens).toList();
  }

  /** Whether a when-clause of a class assigns a name, or a record that it lies in. */
  public boolean assigns(Scope scope, List<String> name) {
    for (Scope level : scope.mostDerived().withBases()) {
      Set<List<String>> targets = assigned.computeIfAbsent(level.definition(), WhenTargets::names);
      for (int length = 1; length <= name.size() && !targets.isEmpty(); length++) {
        if (targets.contains(name.subList(0, length))) {
          return true;
        }
      }
    }
    return false;
  }

  private static Set<List<String>> names(ClassDefinition definition) {
    return clauses(definition).stream()
        .flatMap(WhenTargets::under)
        .map(Bodies::parts)
        .collect(Collectors.toSet());
  }

  private static Stream<When> whens(EObject node) {
    if (node instanceof When when) {
      return Stream.of(when);
    }
    return node.eContents().stream()
        .filter(child -> child instanceof Clause || child instanceof Branch)
        .flatMap(WhenTargets::whens);
  }

  private static Stream<Reference> references(Expression left) {
    Stream<Expression> places =
        left instanceof Parenthesised list
            ? list.getSlots().stream().map(Slot::getValue)
            : Stream.of(left);
    return places.filter(Reference.class::isInstance).map(Reference.class::cast);
  }
}
