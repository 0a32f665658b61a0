package org.eix.modelica.internal.check;

import com.google.common.collect.Iterables;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.Declared;
import org.eix.modelica.provisional.lookup.Lookup;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Element;
import org.eix.modelica.provisional.syntax.EnumerationBody;
import org.eix.modelica.provisional.syntax.EnumerationLiteral;
import org.eix.modelica.provisional.syntax.Import;

/** Which names a class may declare and import (sections 4.2, 4.8 and 13.2). */
record NamingRules(Scope scope, Diagnostics diagnostics) {
  private static final Set<String> RESERVED = Set.of("Real", "Integer", "Boolean", "String");
  private static final Set<String> ATTRIBUTES = Set.of("quantity", "min", "max", "start", "fixed");

  void check() {
    ClassDefinition definition = scope.definition();
    checkNotReserved(definition.getName(), definition);
    var declared = new HashSet<String>();
    for (Element element : Bodies.elements(definition)) {
      for (String name : Declared.names(element)) {
        EObject node = new Declared(element, scope).node(name);
        checkNotReserved(name, node);
        checkOnce(name, declared, node);
      }
    }
    if (definition.getBody() instanceof EnumerationBody enumeration) {
      enumeration.getLiterals().forEach(literal -> checkLiteral(literal, declared));
    }
    var imported = new HashSet<String>();
    for (Import clause : scope.imports()) {
      Lookup.importedNames(clause).forEach(name -> checkOnce(name, imported, clause));
      diagnostics.attempt(() -> checkImport(clause));
    }
  }

  private void checkNotReserved(String name, EObject where) {
    if (RESERVED.contains(name)) {
      diagnostics.report(Rule.RESERVED_NAME, where, "no element can have the name " + name);
    }
  }

  private void checkOnce(String name, Set<String> seen, EObject where) {
    if (!seen.add(name)) {
      diagnostics.report(
          Rule.DECLARED_ONCE, where, name + " is declared twice in " + scope.type().name());
    }
  }

  private void checkLiteral(EnumerationLiteral literal, Set<String> declared) {
    checkOnce(literal.getName(), declared, literal);
    if (ATTRIBUTES.contains(literal.getName())) {
      diagnostics.report(
          Rule.ENUMERATION_LITERAL,
          literal,
          literal.getName() + " is an attribute of every enumeration, and cannot be a literal");
    }
  }

  private void checkImport(Import clause) {
    List<Member> path = Lookup.along(clause, scope);
    Member target = Iterables.getLast(path);
    clause.getNames().forEach(name -> Lookup.next(target, name, clause));
    boolean fromTarget = clause.isWildcard() || !clause.getNames().isEmpty();
    if (!fromTarget && (path.size() == 1 || isPackage(target))) {
      return;
    }
    Member source = fromTarget ? target : path.get(path.size() - 2);
    if (!isPackage(source)) {
      throw Rule.IMPORT_FROM_PACKAGE.broken(
          clause, source.name() + " is no package, so nothing can be imported from it");
    }
  }

  private static boolean isPackage(Member member) {
    return member instanceof ClassMember && Kinds.of(member.scope()) == ClassKind.PACKAGE;
  }
}
