package org.eix.modelica.provisional.lookup;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eix.common.provisional.Spelling;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.parse.Places;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.standard.StandardLibrary;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.Import;
import org.eix.modelica.provisional.syntax.Name;
import org.eix.modelica.provisional.syntax.Reference;

/** Finds what a name means in a scope (section 5.3). */
public final class Lookup {
  /**
   * What the first part of a name stands for.
   *
   * @param local whether it is a member of the scope itself, not imported or of an enclosing class
   */
  public record Found(Member member, boolean local) {}

  private Lookup() {}

  /** Looks a simple name up in a scope, its imports, and so on outwards. */
  public static Optional<Found> first(String name, boolean global, Scope start) {
    return first(name, global, start, start.type().top()::member);
  }

  /**
   * Looks the first part of a name up. A file that happens to have a built-in name is not read for
   * it.
   */
  public static Optional<Found> first(Reference reference, Scope start) {
    String name = reference.getParts().get(0).getName();
    boolean builtIn =
        reference.getParts().size() == 1 && (BuiltIns.isFunction(name) || "time".equals(name));
    TopLevel top = start.type().top();
    return first(name, reference.isGlobal(), start, builtIn ? top::given : top::member);
  }

  private static Optional<Found> first(
      String name, boolean global, Scope start, Function<String, Optional<Member>> outermost) {
    TopLevel top = start.type().top();
    for (Scope scope = global ? null : start;
        scope != null;
        scope = scope.enclosing().orElse(null)) {
      Optional<Member> member = scope.member(name);
      if (member.isPresent()) {
        return Optional.of(new Found(member.get(), scope.equals(start)));
      }
      member = imported(name, scope);
      if (member.isPresent() || scope.definition().isEncapsulated()) {
        return member.or(() -> top.predefined(name)).map(found -> new Found(found, false));
      }
    }
    return outermost.apply(name).map(found -> new Found(found, false));
  }

  /** Looks the next part of a dotted name up in what the part before stands for. */
  public static Member next(Member owner, String name, EObject where) {
    Scope scope = owner.scope();
    boolean hasParts = owner instanceof ClassMember || scope.primitive().isEmpty();
    Member member =
        scope
            .member(name)
            .filter(found -> hasParts)
            .orElseThrow(() -> missing(owner, name, hasParts ? scope.names() : Set.of(), where));
    if (scope.hides(name)) {
      throw Rule.PROTECTED.broken(where, name + " is protected in " + describe(owner));
    }
    return member;
  }

  /**
   * The class that a dotted name means in a scope.
   *
   * @throws ModelicaException if there is none
   */
  public static ClassMember type(Name name, Scope scope) {
    String head = name.getParts().get(0);
    return rest(
        name, first(head, name.isGlobal(), scope).map(Found::member), () -> visibleNames(scope));
  }

  /** The members along a dotted name. */
  public static List<Member> along(Name name, Scope scope) {
    String head = name.getParts().get(0);
    return along(
        name, first(head, name.isGlobal(), scope).map(Found::member), () -> visibleNames(scope));
  }

  /** The members along the path of an import clause, which starts at the top. */
  public static List<Member> along(Import clause, Scope scope) {
    TopLevel top = scope.type().top();
    return along(clause.getPath(), top.member(clause.getPath().getParts().get(0)), top::names);
  }

  /** A short class definition opens no scope of its own. */
  static ClassMember typeFromOutside(Name name, ClassMember shortClass) {
    Scope enclosing = shortClass.effective().scope();
    TopLevel top = shortClass.top();
    return enclosing == null
        ? rest(name, top.member(name.getParts().get(0)), top::names)
        : type(name, enclosing);
  }

  /** What an import clause names: the imported element, or the package to import from. */
  public static Member target(Import clause, Scope scope) {
    return Iterables.getLast(along(clause, scope));
  }

  /** The names that a misspelt one may have been meant to be. */
  public static Set<String> visibleNames(Scope start) {
    var names = new LinkedHashSet<String>();
    for (Scope scope = start; scope != null; scope = scope.enclosing().orElse(null)) {
      names.addAll(scope.names());
      scope.imports().forEach(clause -> names.addAll(importedNames(clause)));
    }
    names.addAll(start.type().top().names());
    return names;
  }

  /** The names that an import clause makes visible, unless it has a wildcard. */
  public static List<String> importedNames(Import clause) {
    if (clause.isWildcard() || !clause.getNames().isEmpty()) {
      return clause.getNames();
    }
    return List.of(
        clause.getAlias() == null
            ? Iterables.getLast(clause.getPath().getParts())
            : clause.getAlias());
  }

  private static ClassMember rest(
      Name name, Optional<Member> head, Supplier<Set<String>> candidates) {
    if (head.filter(ComponentMember.class::isInstance).isEmpty()
        && Iterables.getLast(along(name, head, candidates)) instanceof ClassMember type) {
      return type;
    }
    throw new ModelicaException(
        name, Fault.WRONG_KIND, String.join(".", name.getParts()) + " is not a class");
  }

  private static List<Member> along(
      Name name, Optional<Member> head, Supplier<Set<String>> candidates) {
    List<String> parts = name.getParts();
    Member member =
        head.orElseThrow(
            () ->
                new ModelicaException(
                    name,
                    Fault.UNKNOWN_CLASS,
                    isNamedByUses(name)
                        ? "the library "
                            + parts.get(0)
                            + " is not installed; put its folder on MODELICAPATH"
                        : "there is no class "
                            + parts.get(0)
                            + Spelling.hint(parts.get(0), candidates.get())));
    var members = new ArrayList<>(List.of(member));
    for (String part : parts.subList(1, parts.size())) {
      members.add(next(Iterables.getLast(members), part, name));
    }
    return members;
  }

  private static Optional<Member> imported(String name, Scope scope) {
    for (Import clause : scope.imports()) {
      if (importedNames(clause).contains(name)) {
        Member target = target(clause, scope);
        return Optional.of(clause.getNames().isEmpty() ? target : next(target, name, clause));
      }
    }
    Optional<Member> found = Optional.empty();
    for (Import clause : scope.imports()) {
      Optional<Member> offered =
          Optional.of(clause)
              .filter(Import::isWildcard)
              .map(wildcard -> target(wildcard, scope).scope())
              .filter(source -> !source.hides(name))
              .flatMap(source -> source.member(name));
      if (found.isPresent() && offered.isPresent() && !found.equals(offered)) {
        throw Rule.AMBIGUOUS_IMPORT.broken(
            clause, name + " is used here, but both this import and an earlier one give it");
      }
      found = found.or(() -> offered);
    }
    return found;
  }

  private static String describe(Member member) {
    return member instanceof ClassMember type ? type.fullName() : member.name();
  }

  private static ModelicaException missing(
      Member owner, String name, Set<String> names, EObject where) {
    boolean isOfClass = owner instanceof ClassMember;
    if (isOfClass
        && StandardLibrary.hasFile(Places.file(owner.node()))
        && StandardLibrary.omits(describe(owner), name)) {
      return new ModelicaException(
          where,
          Fault.NOT_BUILT_IN,
          describe(owner)
              + "."
              + name
              + " belongs to the Modelica Standard Library, but not to the part that is built in;"
              + " get the library from github.com/modelica/ModelicaStandardLibrary, and put its"
              + " folder on MODELICAPATH");
    }
    return new ModelicaException(
        where,
        isOfClass && where instanceof Name ? Fault.UNKNOWN_CLASS : Fault.UNKNOWN_NAME,
        describe(owner) + " has no element " + name + Spelling.hint(name, names));
  }

  /** Whether a class around a name says that it uses a library of that name. */
  private static boolean isNamedByUses(Name name) {
    return Stream.iterate(name.eContainer(), Objects::nonNull, EObject::eContainer)
        .anyMatch(
            around ->
                around instanceof ClassDefinition definition
                    && Bodies.annotation(
                            definition.getBody().getAnnotation(), "uses", name.getParts().get(0))
                        .isPresent());
  }
}
