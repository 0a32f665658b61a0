package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eix.modelica.compiler.internal.value.Arguments;
import org.eix.modelica.compiler.internal.value.Composite;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.ClassKind;

/**
 * A function as a value (section 12.4.2). Its elements are the inputs that partial applications
 * have bound, so a call that takes it depends on them as it would on a record's fields.
 */
record Closure(ClassMember function, Map<String, Value> bound) implements Composite {
  static Closure of(ClassMember function) {
    return new Closure(function, Map.of());
  }

  /** The value of an input of a function's type, whose place it must be able to take. */
  static Closure passedAs(ComponentMember input, Value given) {
    if (given instanceof Closure closure && closure.canStandFor(Signature.of(input.type()))) {
      return closure;
    }
    throw new Misuse(
        Rule.FUNCTION_COMPATIBILITY,
        input.name()
            + " needs a function with the inputs and outputs of "
            + input.type().name()
            + ", not "
            + given.describe());
  }

  /** With more of its inputs bound. */
  Closure bind(Arguments given) {
    if (function.definition().getKind() != ClassKind.FUNCTION) {
      throw new Misuse(Rule.CALLEE, function.name() + " is not a function");
    }
    var all = new LinkedHashMap<>(bound);
    all.putAll(signature().name(given));
    return new Closure(function, all);
  }

  /** The arguments for the function itself, given those for the inputs that are not bound. */
  Arguments complete(Arguments given) {
    return bound.isEmpty() ? given : new Arguments(given.function(), List.of(), bind(given).bound);
  }

  @Override
  public Set<String> names() {
    return bound.keySet();
  }

  @Override
  public Value get(String name) {
    return Optional.ofNullable(bound.get(name))
        .orElseThrow(() -> new Misuse(Fault.TYPE, describe() + " has no element " + name));
  }

  @Override
  public Composite copy(Function<String, Value> element) {
    return new Closure(function, Maps.toMap(names(), element::apply));
  }

  @Override
  public String describe() {
    return "the function " + function.name();
  }

  private Signature signature() {
    return Signature.of(function).without(bound.keySet());
  }

  private boolean canStandFor(Signature wanted) {
    Signature own = signature();
    return startsWith(own.inputs(), wanted.inputs())
        && startsWith(own.outputs(), wanted.outputs())
        && own.inputs().stream().skip(wanted.inputs().size()).allMatch(Signature::hasDefault);
  }

  private static boolean startsWith(List<ComponentMember> own, List<ComponentMember> wanted) {
    return own.size() >= wanted.size()
        && Streams.zip(own.stream(), wanted.stream(), Closure::isAlike).allMatch(alike -> alike);
  }

  private static boolean isAlike(ComponentMember a, ComponentMember b) {
    return Signature.rank(a) == Signature.rank(b)
        && a.type()
            .scope()
            .primitive()
            .map(Primitive::type)
            .equals(b.type().scope().primitive().map(Primitive::type));
  }
}
