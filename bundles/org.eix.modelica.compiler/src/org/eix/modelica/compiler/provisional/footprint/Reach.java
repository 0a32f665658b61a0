package org.eix.modelica.compiler.provisional.footprint;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.Lookup;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Program;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ElementModification;
import org.eix.modelica.provisional.syntax.Import;
import org.eix.modelica.provisional.syntax.LongBody;
import org.eix.modelica.provisional.syntax.Name;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.StoredDefinition;
import org.eix.modelica.provisional.syntax.SyntaxPackage;

/**
 * Follows every name from a model on, and collects the nodes of the text that it passes.
 *
 * <p>Each name is looked up where it is written, with no modifier in force. What a redeclaration
 * would make it mean is reached all the same: the redeclaration names its class, and a class that
 * is named is taken whole, with all that is nested in it. Of a package that a name only passes
 * through, the other classes are left out.
 */
final class Reach {
  /** Annotations that no simulation evaluates. */
  private static final Set<String> FOR_EDITORS =
      Set.of("Icon", "Diagram", "Placement", "Line", "Dialog", "choices", "Documentation");

  private final Program program;
  private final Set<EObject> nodes = new LinkedHashSet<>();
  private final Set<ClassDefinition> entered = new HashSet<>();
  private final Set<ClassDefinition> taken = new HashSet<>();
  private final Map<ClassDefinition, Optional<Scope>> scopes = new HashMap<>();

  Reach(Program program) {
    this.program = program;
  }

  /** Takes the model's full name, as the packages on the way may modify it. */
  Set<EObject> from(List<String> model) {
    follow(program.find(model.subList(0, 1)).map(Member.class::cast), rest(model), true);
    return nodes;
  }

  /** The work's result, unless the text is at fault there. Checks report that. */
  static <T> Optional<T> ifSound(Supplier<Optional<T>> work) {
    try {
      return work.get();
    } catch (ModelicaException e) {
      return Optional.empty();
    }
  }

  private void take(ClassDefinition type) {
    if (!taken.add(type)) {
      return;
    }
    enter(type);
    visit(type.getBody());
    scope(type)
        .ifPresent(
            scope ->
                scope.ownNames().forEach(name -> follow(member(scope, name), List.of(), true)));
  }

  /** What a tool instantiates in order to look into a class. */
  private void enter(ClassDefinition type) {
    if (!entered.add(type)) {
      return;
    }
    nodes.add(type);
    enclosing(type).ifPresent(scope -> enter(scope.definition()));
    if (type.getBody() instanceof LongBody body) {
      visit(body.getModification());
      Bodies.elements(type).stream()
          .filter(
              element ->
                  !(element.getDefinition() instanceof ClassDefinition)
                      || Scope.replacesInherited(element))
          .forEach(this::visit);
    } else {
      visit(type.getBody());
    }
    ifSound(() -> scope(type).map(Scope::bases))
        .orElse(List.of())
        .forEach(base -> follow(Optional.of(base.scope().type()), List.of(), true));
  }

  private void visit(EObject node) {
    if (node instanceof ClassDefinition type) {
      take(type);
    } else if (node != null && !isForEditors(node) && nodes.add(node)) {
      if (node instanceof Import clause) {
        visitImport(clause);
      } else if (node instanceof Reference reference) {
        follow(
            ifSound(() -> around(node).flatMap(scope -> Lookup.first(reference, scope)))
                .map(Lookup.Found::member),
            rest(Bodies.parts(reference)),
            true);
      } else if (node instanceof Name name && namesClass(name)) {
        String head = name.getParts().get(0);
        follow(
            ifSound(() -> around(node).flatMap(scope -> Lookup.first(head, name.isGlobal(), scope)))
                .map(Lookup.Found::member),
            rest(name.getParts()),
            true);
      }
      node.eContents().forEach(this::visit);
    }
  }

  private void visitImport(Import clause) {
    List<String> path = clause.getPath().getParts();
    Optional<Member> head = ifSound(() -> program.find(path.subList(0, 1))).map(Member.class::cast);
    follow(head, rest(path), false);
    for (String name : clause.getNames()) {
      follow(head, Stream.concat(rest(path).stream(), Stream.of(name)).toList(), false);
    }
  }

  /** A component ends the way, as the class that it is declared in names its type. */
  private void follow(Optional<Member> found, List<String> rest, boolean takesLast) {
    if (found.isEmpty()) {
      return;
    }
    if (!(found.get() instanceof ClassMember type)) {
      enter(EcoreUtil2.getContainerOfType(found.get().node(), ClassDefinition.class));
    } else if (!type.isPredefined()) {
      enter(type.definition());
      if (!rest.isEmpty()) {
        follow(member(type.scope(), rest.get(0)), rest(rest), takesLast);
      } else if (takesLast) {
        take(type.definition());
      }
    }
  }

  /** Where the names of a node are looked up. A short class opens no scope of its own. */
  private Optional<Scope> around(EObject node) {
    ClassDefinition type = EcoreUtil2.getContainerOfType(node, ClassDefinition.class);
    return type.getBody() instanceof LongBody ? scope(type) : enclosing(type).or(() -> scope(type));
  }

  private Optional<Scope> enclosing(ClassDefinition type) {
    if (type.eContainer().eContainer() instanceof StoredDefinition file) {
      return Optional.ofNullable(file.getWithin())
          .flatMap(within -> ifSound(() -> program.find(within.getParts())))
          .map(ClassMember::scope);
    }
    return around(type.eContainer());
  }

  /** Empty for a short class in a modifier. */
  private Optional<Scope> scope(ClassDefinition type) {
    if (!scopes.containsKey(type)) {
      scopes.put(
          type,
          enclosing(type)
              .map(scope -> member(scope, type.getName()))
              .orElseGet(
                  () ->
                      ifSound(() -> program.find(List.of(type.getName()))).map(Member.class::cast))
              .filter(member -> member.node().equals(type))
              .map(Member::scope));
    }
    return scopes.get(type);
  }

  private static Optional<Member> member(Scope scope, String name) {
    return ifSound(() -> scope.member(name));
  }

  private static boolean namesClass(Name name) {
    return !(name.eContainer() instanceof ElementModification
        || name.eContainer() instanceof Import);
  }

  private static boolean isForEditors(EObject node) {
    return node instanceof ElementModification entry
        && SyntaxPackage.Literals.ANNOTATED__ANNOTATION.equals(
            entry.eContainer().eContainmentFeature())
        && FOR_EDITORS.contains(entry.getName().getParts().get(0));
  }

  private static List<String> rest(List<String> name) {
    return name.subList(1, name.size());
  }
}
