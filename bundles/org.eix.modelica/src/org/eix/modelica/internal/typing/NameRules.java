package org.eix.modelica.internal.typing;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.LiteralMember;
import org.eix.modelica.provisional.lookup.Lookup;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Name;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Variability;

/** Checks what a dotted name may reach (sections 4.4.5 and 5.3), and notes the classes it uses. */
public final class NameRules {
  private final Diagnostics diagnostics;
  private final Consumer<ClassMember> uses;

  NameRules(Diagnostics diagnostics, Consumer<ClassMember> uses) {
    this.diagnostics = diagnostics;
    this.uses = uses;
  }

  /** The class that a name means. */
  public ClassMember type(Name name, Scope scope) {
    ClassMember type = Lookup.type(name, scope);
    checkSteps(Lookup.along(name, scope), name);
    uses.accept(type);
    return type;
  }

  /** The same for the class of a component, which must be complete when it is simulated. */
  public ClassMember typeOfComponent(Name name, Scope scope) {
    ClassMember type = type(name, scope);
    checkNotInPartial(Lookup.along(name, scope), scope, name);
    return type;
  }

  /** Takes a path of any use. */
  void checkComplete(NamePath path, Reference reference) {
    if (!path.complete() && !Kinds.isExpandable(path.last().scope())) {
      diagnostics.report(
          Rule.OUTSIDE_CONSTRAINT,
          reference,
          path.last().name()
              + " has no element "
              + Bodies.parts(reference).get(path.members().size())
              + " unless it is redeclared as a class that has");
    }
  }

  void checkValue(NamePath path, Reference reference, Scope scope) {
    checkReach(path, reference, scope);
    List<ComponentMember> components = path.components();
    if (!path.local()
        && !components.isEmpty()
        && path.declaredVariability() != Variability.CONSTANT) {
      throw Rule.ONLY_CONSTANTS_FROM_OUTSIDE.broken(
          reference,
          components.get(0).name()
              + " belongs to another class and is not a constant, so it cannot be used here");
    }
  }

  /** A function may be reached through scalar components, and then through classes. */
  void checkCallee(NamePath path, Reference reference, Scope scope) {
    checkReach(path, reference, scope);
    List<Member> members = path.members();
    boolean throughComponent = false;
    for (int i = 0; i < members.size() - 1; i++) {
      if (members.get(i) instanceof ComponentMember component) {
        throughComponent = true;
        if (component.isArray() && reference.getParts().get(i).getSubscripts() == null) {
          throw Rule.FUNCTION_LOOKUP.broken(
              reference, "no function can be called through the array " + component.name());
        }
      }
    }
    if (path.local() && !path.components().equals(members.subList(0, path.components().size()))) {
      throw Rule.FUNCTION_LOOKUP.broken(
          reference, "in the name of a function, no component can follow a class");
    }
    if (throughComponent
        && Iterables.any(
            Iterables.filter(members, ClassMember.class),
            type -> Kinds.isOperator(type.definition()))) {
      throw Rule.FUNCTION_LOOKUP.broken(
          reference, "an operator cannot be called through a component");
    }
  }

  private static boolean isConstant(ComponentMember component) {
    return component.variability() == Variability.CONSTANT;
  }

  private void checkReach(NamePath path, Reference reference, Scope scope) {
    checkSteps(path.members(), reference);
    checkNotInPartial(path.members(), scope, reference);
    for (Member member : path.members()) {
      if (member instanceof ComponentMember component && component.condition().isPresent()) {
        diagnostics.report(
            Rule.CONDITIONAL_USE,
            reference,
            component.name() + " is conditional, so it can be used only in connect equations");
      }
    }
    if (path.last() instanceof ClassMember type) {
      uses.accept(type);
    } else if (!path.local()) {
      path.components().stream()
          .limit(1)
          .forEach(constant -> uses.accept(constant.original().scope().mostDerived().type()));
    }
  }

  private void checkSteps(List<Member> members, EObject where) {
    for (int i = 1; i < members.size(); i++) {
      Member member = members.get(i);
      if (members.get(i - 1) instanceof ClassMember owner
          && !(member instanceof LiteralMember)
          && !(member instanceof ClassMember type && type.definition().isEncapsulated())
          && !isLikeAPackage(owner.scope())) {
        diagnostics.report(
            Rule.LOOKUP_IN_CLASS,
            where,
            owner.name()
                + " is no package, so "
                + member.name()
                + " must be an encapsulated class to be found in it");
      }
    }
  }

  private void checkNotInPartial(List<Member> members, Scope scope, EObject where) {
    for (int i = 0; i < members.size() - 1; i++) {
      if (members.get(i) instanceof ClassMember owner
          && owner.isPartial()
          && members.subList(0, i + 1).stream().noneMatch(Kinds::mayBeReplaced)
          && !Kinds.isUnfinished(scope)) {
        diagnostics.report(
            Rule.LOOKUP_IN_PARTIAL,
            where,
            owner.name() + " is partial, so nothing in it can be used");
      }
    }
  }

  private static boolean isLikeAPackage(Scope scope) {
    return Kinds.of(scope) == ClassKind.PACKAGE
        || Kinds.of(scope) == ClassKind.OPERATOR
        || scope.components().stream().allMatch(NameRules::isConstant)
            && scope.withBases().stream()
                .allMatch(level -> Bodies.sections(level.definition()).isEmpty());
  }
}
