package org.eix.modelica.internal.check;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.common.provisional.Spelling;
import org.eix.common.provisional.Words;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.BuiltIns;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Lookup;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.syntax.Assignment;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.CallArgument;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Connect;
import org.eix.modelica.provisional.syntax.ForIndex;
import org.eix.modelica.provisional.syntax.Modification;
import org.eix.modelica.provisional.syntax.Name;
import org.eix.modelica.provisional.syntax.PartialApplication;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Variability;

/** Checks the names in expressions, equations and statements. */
final class ReferenceChecker {
  private final Scope scope;
  private final Diagnostics diagnostics;
  private final Deque<String> iterators = new ArrayDeque<>();

  ReferenceChecker(Scope scope, Diagnostics diagnostics) {
    this.scope = scope;
    this.diagnostics = diagnostics;
  }

  /** Checks a node, which may be null, and all under it but annotations. */
  void check(EObject node) {
    if (node == null || node instanceof Modification) {
      return;
    }
    List<ForIndex> indices = EcoreUtil2.typeSelect(node.eContents(), ForIndex.class);
    indices.forEach(
        index -> {
          check(index.getRange());
          iterators.push(index.getName());
        });
    diagnostics.attempt(() -> checkNode(node));
    node.eContents().stream().filter(child -> !(child instanceof ForIndex)).forEach(this::check);
    indices.forEach(index -> iterators.pop());
  }

  private void checkNode(EObject node) {
    if (node instanceof Reference reference && !(node.eContainer() instanceof Call)) {
      checkValue(reference);
    } else if (node instanceof Call call) {
      checkCall(call);
    } else if (node instanceof PartialApplication application) {
      checkApplied(application.getType());
    } else if (node instanceof Connect connect) {
      Connections.check(connect, resolve(connect.getLeft()), resolve(connect.getRight()));
    } else if (node instanceof Assignment assignment
        && assignment.getLeft() instanceof Reference target) {
      checkAssignable(target);
    }
  }

  private void checkValue(Reference reference) {
    List<Member> path = resolve(reference);
    if (path.isEmpty()) {
      return;
    }
    boolean local =
        Lookup.first(path.get(0).name(), reference.isGlobal(), scope)
            .filter(found -> found.local() && found.member() instanceof ComponentMember)
            .isPresent();
    List<ComponentMember> components =
        path.stream()
            .filter(ComponentMember.class::isInstance)
            .map(ComponentMember.class::cast)
            .toList();
    if (!local
        && !components.isEmpty()
        && components.stream().noneMatch(c -> c.variability() == Variability.CONSTANT)) {
      throw new ModelicaException(
          reference,
          Fault.NOT_CONSTANT,
          components.get(0).name()
              + " belongs to another class and is not a constant, so it cannot be used here");
    }
    if (Iterables.getLast(path) instanceof ClassMember type
        && type.scope().primitive().isEmpty()
        && type.definition().getKind() != ClassKind.FUNCTION) {
      throw new ModelicaException(
          reference,
          Fault.WRONG_KIND,
          type.name() + " is a " + type.definition().getKind() + ", not a value");
    }
  }

  private void checkCall(Call call) {
    List<Member> path = resolve(call.getFunction());
    if (path.isEmpty()
        || Iterables.getLast(path) instanceof ClassMember type && type.isPredefined()) {
      return;
    }
    Scope callee = Iterables.getLast(path).scope();
    ClassDefinition definition = callee.definition();
    if (definition.getKind() == ClassKind.FUNCTION) {
      checkArguments(call, callee);
    } else if (!(Iterables.getLast(path) instanceof ClassMember)
        || definition.getKind() == ClassKind.MODEL
        || definition.getKind() == ClassKind.PACKAGE) {
      throw new ModelicaException(
          call, Fault.WRONG_KIND, Iterables.getLast(path).name() + " is not a function");
    }
  }

  /** The function of a partial application may be an input of the function that it stands in. */
  private void checkApplied(Name function) {
    if (!(scope.member(function.getParts().get(0)).orElse(null) instanceof ComponentMember)) {
      Lookup.type(function, scope);
    }
  }

  private static void checkArguments(Call call, Scope function) {
    List<String> inputs =
        function.components().stream()
            .filter(c -> c.causality() == Causality.INPUT)
            .map(Member::name)
            .toList();
    var given = new HashSet<String>();
    for (CallArgument argument : call.getArguments()) {
      if (argument.getName() == null && given.size() >= inputs.size()) {
        throw new ModelicaException(
            argument,
            Fault.ARGUMENTS,
            function.type().name() + " takes " + Words.count(inputs.size(), "argument"));
      }
      String name = argument.getName() == null ? inputs.get(given.size()) : argument.getName();
      if (!inputs.contains(name)) {
        throw new ModelicaException(
            argument,
            Fault.ARGUMENTS,
            function.type().name() + " has no input " + name + Spelling.hint(name, inputs));
      }
      if (!given.add(name)) {
        throw new ModelicaException(argument, Fault.ARGUMENTS, name + " is given twice");
      }
    }
  }

  private void checkAssignable(Reference target) {
    List<Member> path = resolve(target);
    if (iterators.contains(target.getParts().get(0).getName())) {
      throw new ModelicaException(
          target, Fault.WRONG_KIND, "the index of a loop cannot be assigned to");
    }
    if (!path.isEmpty()
        && path.get(0) instanceof ComponentMember component
        && scope.definition().getKind() == ClassKind.FUNCTION
        && component.causality() == Causality.INPUT
        && !component.isProtected()) {
      throw new ModelicaException(
          target, Fault.WRONG_KIND, component.name() + " is an input and cannot be assigned to");
    }
  }

  /**
   * The members along a name. Empty for an index, a built-in name, or what an expandable connector
   * may gain.
   */
  private List<Member> resolve(Reference reference) {
    List<String> parts = Bodies.parts(reference);
    String head = parts.get(0);
    if (!reference.isGlobal() && iterators.contains(head)) {
      return List.of();
    }
    boolean called = reference.eContainer() instanceof Call;
    boolean builtIn =
        parts.size() == 1 && (called ? BuiltIns.isFunction(head) : "time".equals(head));
    Optional<Member> first =
        Lookup.first(reference, scope)
            .map(Lookup.Found::member)
            .filter(member -> !(builtIn && called && member instanceof ComponentMember));
    if (first.isEmpty() && builtIn) {
      return List.of();
    }
    var path = new ArrayList<Member>();
    path.add(
        first.orElseThrow(
            () ->
                new ModelicaException(
                    reference,
                    Fault.UNKNOWN_NAME,
                    head + " is not declared" + Spelling.hint(head, Lookup.visibleNames(scope)))));
    for (String part : parts.subList(1, parts.size())) {
      Member owner = Iterables.getLast(path);
      if (owner.scope().definition().isExpandable() && owner.scope().member(part).isEmpty()) {
        return List.of();
      }
      path.add(Lookup.next(owner, part, reference));
    }
    return path;
  }
}
