package org.eix.modelica.internal.typing;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eix.common.provisional.Spelling;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.BuiltIns;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.DeclaredMember;
import org.eix.modelica.provisional.lookup.Lookup;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Variability;

/**
 * The members along a dotted name.
 *
 * @param local whether the first is a component of the class in which the name stands
 * @param complete false if the name goes on into what an expandable connector or a redeclaration
 *     may bring
 */
public record NamePath(List<Member> members, boolean local, boolean complete) {
  /**
   * Empty for {@code time} and the built-in functions.
   *
   * @throws ModelicaException if a part means nothing
   */
  public static Optional<NamePath> of(Reference reference, Scope scope) {
    List<String> parts = Bodies.parts(reference);
    String head = parts.get(0);
    boolean called = reference.eContainer() instanceof Call;
    boolean builtIn =
        parts.size() == 1 && (called ? BuiltIns.isFunction(head) : "time".equals(head));
    Optional<Lookup.Found> first =
        Lookup.first(reference, scope)
            .filter(found -> !(builtIn && called && found.member() instanceof ComponentMember));
    if (first.isEmpty()) {
      if (builtIn) {
        return Optional.empty();
      }
      throw new ModelicaException(
          reference,
          Fault.UNKNOWN_NAME,
          head + " is not declared" + Spelling.hint(head, Lookup.visibleNames(scope)));
    }
    var members = new ArrayList<>(List.of(first.get().member()));
    boolean local = first.get().local() && members.get(0) instanceof ComponentMember;
    for (String part : parts.subList(1, parts.size())) {
      Member owner = Iterables.getLast(members);
      if (owner.scope().member(part).isEmpty()
          && (Kinds.isExpandable(owner.scope()) || isYetToBeChosen(members))) {
        return Optional.of(new NamePath(members, local, false));
      }
      members.add(Lookup.next(owner, part, reference));
    }
    return Optional.of(new NamePath(members, local, true));
  }

  /** Whether it leads to a partial class that must be redeclared, as one with more elements. */
  private static boolean isYetToBeChosen(List<Member> members) {
    return Iterables.getLast(members).scope().type().isPartial()
        && members.stream().anyMatch(Kinds::mayBeReplaced)
        && members.stream()
            .noneMatch(member -> member instanceof DeclaredMember declared && declared.isOuter());
  }

  /** The class that an expression names, as the type of a dimension or of a loop's range may. */
  public static Optional<ClassMember> type(Expression expression, Place place) {
    return expression instanceof Reference reference && place.index(reference).isEmpty()
        ? of(reference, place.scope())
            .filter(NamePath::complete)
            .map(NamePath::last)
            .filter(ClassMember.class::isInstance)
            .map(ClassMember.class::cast)
        : Optional.empty();
  }

  /** As it is written, without subscripts. */
  public static String text(Reference reference) {
    return String.join(".", Bodies.parts(reference));
  }

  public Member first() {
    return members.get(0);
  }

  public Member last() {
    return Iterables.getLast(members);
  }

  public List<ComponentMember> components() {
    return ImmutableList.copyOf(Iterables.filter(members, ComponentMember.class));
  }

  /** Whether it names something in an expandable connector, or that is not declared yet. */
  public boolean isInBus() {
    return !complete
        || members.subList(0, members.size() - 1).stream()
            .anyMatch(member -> Kinds.isExpandable(member.scope()));
  }

  /** The strictest prefix on the way (section 4.4.4.1). */
  public Variability declaredVariability() {
    Variability strictest = Variability.CONTINUOUS;
    for (ComponentMember component : components()) {
      strictest = Comparators.max(strictest, component.variability());
    }
    return strictest;
  }
}
