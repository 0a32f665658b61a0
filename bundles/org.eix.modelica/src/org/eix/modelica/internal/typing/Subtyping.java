package org.eix.modelica.internal.typing;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClassKind;

/** Whether one class can stand where another is expected (chapter 6). */
public final class Subtyping {
  /** A model may contain itself under a condition, so comparing two must end somewhere. */
  private static final int MAX_DEPTH = 4;

  private Subtyping() {}

  /** Why a class is no subtype of another, if it is none (sections 6.4 and 6.6). */
  public static Optional<String> mismatch(Scope given, Scope wanted) {
    return mismatch(given, wanted, 0).or(() -> functionMismatch(given, wanted));
  }

  /** An input that a function has beyond those of another, and that has no default. */
  public static Optional<ComponentMember> furtherInput(Scope given, Scope wanted) {
    return Kinds.of(wanted) == ClassKind.FUNCTION
        ? inputs(given).stream()
            .skip(inputs(wanted).size())
            .filter(input -> Bound.written(input).isEmpty())
            .findFirst()
        : Optional.empty();
  }

  /** Why the prefixes or the dimensions of a component do not fit those of another. */
  public static Optional<String> prefixMismatch(ComponentMember given, ComponentMember wanted) {
    String name = given.name();
    if (given.connection() != wanted.connection()) {
      return Optional.of(name + " is a flow or a stream in only one of them");
    }
    if (given.causality() != wanted.causality()) {
      return Optional.of(name + " differs in being an input or an output");
    }
    if (given.variability().compareTo(wanted.variability()) < 0) {
      return Optional.of(name + " must stay " + wanted.variability());
    }
    return Components.rank(given.dimensions()) == Components.rank(wanted.dimensions())
        ? Optional.empty()
        : Optional.of(name + " has another number of dimensions");
  }

  public static List<ComponentMember> inputs(Scope function) {
    return parameters(function, Causality.INPUT);
  }

  public static List<ComponentMember> parameters(Scope function, Causality causality) {
    return function.components().stream()
        .filter(component -> component.causality() == causality)
        .toList();
  }

  /** A record that is a value needs the same elements, and a function the same interface. */
  static boolean valueFits(Scope given, Scope wanted) {
    return Kinds.of(wanted) == ClassKind.FUNCTION
        ? mismatch(given, wanted).isEmpty() && furtherInput(given, wanted).isEmpty()
        : valueFits(given, wanted, 0);
  }

  private static boolean valueFits(Scope given, Scope wanted, int depth) {
    if (Kinds.core(given).equals(Kinds.core(wanted))) {
      return true;
    }
    if (Kinds.isExternalObject(given) || Kinds.isExternalObject(wanted)) {
      return false;
    }
    if (Kinds.mayBeReplaced(given.type()) || Kinds.mayBeReplaced(wanted.type())) {
      return true;
    }
    for (ComponentMember element : wanted.components()) {
      if (!(given.member(element.name()).orElse(null) instanceof ComponentMember other)
          || Components.rank(element.dimensions()) != Components.rank(other.dimensions())) {
        return false;
      }
      BaseType needed = BaseType.of(element);
      BaseType found = BaseType.of(other);
      boolean fits =
          needed instanceof BaseType.Structured a && found instanceof BaseType.Structured b
              ? valueFits(b.scope(), a.scope(), Kinds.below(element, depth))
              : needed.accepts(found);
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  private static Optional<String> mismatch(Scope given, Scope wanted, int depth) {
    BaseType found = BaseType.of(given);
    BaseType needed = BaseType.of(wanted);
    if (!kindsAgree(Kinds.of(given), Kinds.of(wanted))) {
      return Optional.of("a " + Kinds.of(given) + " cannot stand for a " + Kinds.of(wanted));
    }
    if (!(found instanceof BaseType.Structured && needed instanceof BaseType.Structured)) {
      return needed.accepts(found) && found.accepts(needed)
          ? Optional.empty()
          : Optional.of(found + " is not " + needed);
    }
    // What a class inherits has been held to these rules where it was changed.
    ClassDefinition core = Kinds.core(wanted);
    if (depth > MAX_DEPTH
        || given.withBases().stream().anyMatch(l -> l.definition().equals(core))) {
      return Optional.empty();
    }
    return wanted.names().stream()
        .filter(name -> !wanted.hides(name))
        .flatMap(name -> elementMismatch(given, wanted, name, depth).stream())
        .findFirst();
  }

  private static Optional<String> elementMismatch(
      Scope given, Scope wanted, String name, int depth) {
    Member needed = wanted.member(name).orElse(null);
    Member found = given.member(name).filter(member -> !given.hides(name)).orElse(null);
    if (found == null || found instanceof ComponentMember != needed instanceof ComponentMember) {
      return Optional.of(given.type().name() + " has no public element " + name + " of its kind");
    }
    if (!(found instanceof ComponentMember component && needed instanceof ComponentMember other)) {
      return Optional.empty();
    }
    return prefixMismatch(component, other)
        .or(
            () ->
                Kinds.mayBeReplaced(other)
                    ? Optional.empty()
                    : mismatch(component.type().scope(), other.type().scope(), depth + 1)
                        .map(reason -> "in " + name + ", " + reason));
  }

  private static Optional<String> functionMismatch(Scope given, Scope wanted) {
    if (Kinds.of(wanted) != ClassKind.FUNCTION) {
      return Optional.empty();
    }
    for (Causality causality : List.of(Causality.INPUT, Causality.OUTPUT)) {
      List<String> needed = parameters(wanted, causality).stream().map(Member::name).toList();
      List<String> found = parameters(given, causality).stream().map(Member::name).toList();
      if (Collections.indexOfSubList(found, needed) != 0) {
        return Optional.of("its first " + causality + "s must be " + String.join(", ", needed));
      }
    }
    return Optional.empty();
  }

  private static boolean kindsAgree(ClassKind first, ClassKind second) {
    return first == ClassKind.CLASS || second == ClassKind.CLASS || family(first) == family(second);
  }

  private static ClassKind family(ClassKind kind) {
    return switch (kind) {
      case BLOCK -> ClassKind.MODEL;
      case TYPE -> ClassKind.RECORD;
      default -> kind;
    };
  }
}
