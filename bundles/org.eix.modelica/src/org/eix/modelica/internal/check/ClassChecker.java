package org.eix.modelica.internal.check;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.internal.typing.Typer;
import org.eix.modelica.internal.typing.Values;
import org.eix.modelica.internal.typing.WhenTargets;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Program;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.lookup.Verdicts;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.ClassKind;

/** Checks classes, each once, by handing their parts to the rules of this package. */
public final class ClassChecker {
  private final Diagnostics diagnostics;
  private final Verdicts verdicts;
  private final WhenTargets whenTargets;
  private final InnerOuterRules innerOuter = new InnerOuterRules();
  private final Map<ClassDefinition, Outcome> done = new HashMap<>();
  private final Set<ClassDefinition> walked = new HashSet<>();

  private record Outcome(boolean sound, Set<ClassMember> uses) {}

  public ClassChecker(Program program, WhenTargets whenTargets) {
    diagnostics = program.diagnostics();
    verdicts = new Verdicts(program);
    this.whenTargets = whenTargets;
  }

  /** Checks a class, and those in it that are wanted. Each that has no error goes on. */
  public void checkWithNested(
      ClassMember type, Predicate<Member> wanted, Consumer<ClassMember> sound) {
    if (!walked.add(type.definition())) {
      return;
    }
    if (check(type).sound()) {
      sound.accept(type);
    }
    for (String name : type.scope().ownNames()) {
      diagnostics.attempt(
          () ->
              type.scope()
                  .member(name)
                  .filter(member -> member instanceof ClassMember && wanted.test(member))
                  .ifPresent(member -> checkWithNested((ClassMember) member, wanted, sound)));
    }
  }

  /** Checks a class, every class that it names, and so on. */
  public void checkWithUses(ClassMember type) {
    var seen = new HashSet<ClassDefinition>();
    var pending = new ArrayDeque<>(List.of(type));
    while (!pending.isEmpty()) {
      ClassMember next = pending.remove();
      if (seen.add(next.definition()) && !next.isPredefined() && !isOfSomeTool(next)) {
        pending.addAll(check(next).uses());
      }
    }
  }

  /** Each tool ships its own ModelicaServices, which may call what only that tool declares. */
  private static boolean isOfSomeTool(ClassMember type) {
    return type.fullName().startsWith("ModelicaServices.");
  }

  private Outcome check(ClassMember type) {
    return done.computeIfAbsent(
        type.definition(),
        definition -> {
          var uses = new LinkedHashSet<ClassMember>();
          Values values = Values.ofLiterals(whenTargets);
          boolean sound =
              verdicts.pass(
                  type, found -> check(type.scope(), new Typer(values, found, uses::add), uses));
          return new Outcome(sound, uses);
        });
  }

  private void check(Scope scope, Typer typer, Set<ClassMember> uses) {
    Diagnostics found = typer.diagnostics();
    // Without its bases, every inherited name would be reported too.
    scope.withBases();
    scope.bases().forEach(base -> uses.add(base.scope().type()));
    if (Kinds.isOperatorRecord(scope)
        || Kinds.isExternalObject(scope)
        || Kinds.of(scope) == ClassKind.OPERATOR) {
      // What these hold is called without being named.
      scope.ownNames().stream()
          .flatMap(name -> scope.member(name).stream())
          .filter(ClassMember.class::isInstance)
          .forEach(nested -> uses.add((ClassMember) nested));
    }
    var declarations = new DeclarationRules(scope, typer);
    var clauses = new ClauseRules(typer);
    List<Runnable> checks =
        List.of(
            new InheritanceRules(scope, typer)::check,
            new NamingRules(scope, found)::check,
            new SpecializedClassRules(scope, found)::check,
            new FunctionRules(scope, typer)::check,
            () ->
                Bodies.elements(scope.definition())
                    .forEach(element -> found.attempt(() -> declarations.check(element))),
            () -> Bodies.sections(scope.definition()).forEach(part -> clauses.check(part, scope)),
            () -> new WhenRules(typer).checkClass(scope, whenTargets),
            () -> innerOuter.check(scope, typer),
            () -> scope.components().forEach(component -> uses.add(component.type())));
    checks.forEach(found::attempt);
  }
}
