package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.BuiltIns;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Lookup;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Name;
import org.eix.modelica.provisional.syntax.PartialApplication;
import org.eix.modelica.provisional.syntax.Reference;

/** Finds the functions that calls and partial applications name (sections 5.3.2 and 12.4.2). */
final class Callees {
  private final Evaluator evaluator;

  Callees(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** The function, record or type that a call names, unless it names a built-in function. */
  Optional<Closure> find(Reference reference) {
    List<String> names = Bodies.parts(reference);
    Optional<Member> first = Lookup.first(reference, evaluator.scope()).map(Lookup.Found::member);
    boolean builtIn =
        names.size() == 1
            && BuiltIns.isFunction(names.get(0))
            && first.filter(Callees::canBeCalled).isEmpty();
    return builtIn ? Optional.empty() : Optional.of(follow(first, names, reference));
  }

  Closure apply(PartialApplication application) {
    Name name = application.getType();
    Optional<Member> first =
        Lookup.first(name.getParts().get(0), name.isGlobal(), evaluator.scope())
            .map(Lookup.Found::member);
    Closure function = follow(first, name.getParts(), name);
    return function.bind(
        evaluator.arguments(function.function().name(), application.getArguments()));
  }

  private static boolean canBeCalled(Member member) {
    return member instanceof ClassMember
        || member instanceof ComponentMember input
            && input.type().definition().getKind() == ClassKind.FUNCTION;
  }

  private Closure follow(Optional<Member> first, List<String> names, EObject where) {
    if (first.isEmpty() && "OpenModelica".equals(names.get(0))) {
      throw Misuse.unsupported(
          "the function " + String.join(".", names)); // ModelicaServices may call it.
    }
    Member member =
        evaluator.meant(
            first.orElseThrow(
                () -> new Misuse(Fault.UNKNOWN_NAME, names.get(0) + " is not declared")));
    for (String name : Iterables.skip(names, 1)) {
      member = evaluator.meant(next(member, name, where));
    }
    if (member instanceof ClassMember type) {
      return Closure.of(type);
    }
    if (member instanceof ComponentMember input
        && evaluator.part(input).value() instanceof Closure passed) {
      return passed;
    }
    throw new Misuse(Fault.WRONG_KIND, member.name() + " is not a function");
  }

  /** A function in a component is that of the instance, with its modifiers. */
  private Member next(Member owner, String name, EObject where) {
    if (owner instanceof ComponentMember component
        && evaluator.part(component).meant().value() instanceof Instance instance) {
      return instance
          .scope()
          .member(name)
          .orElseThrow(
              () ->
                  new Misuse(Fault.UNKNOWN_NAME, instance.describe() + " has no element " + name));
    }
    return Lookup.next(owner, name, where);
  }
}
