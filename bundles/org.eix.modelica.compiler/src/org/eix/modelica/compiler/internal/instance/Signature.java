package org.eix.modelica.compiler.internal.instance;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eix.common.provisional.Spelling;
import org.eix.modelica.compiler.internal.value.Arguments;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Modifier;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.Variability;

/** The inputs and outputs of a function or of a record's constructor (sections 12.4 and 12.6). */
record Signature(List<ComponentMember> inputs, List<ComponentMember> outputs) {
  static Signature of(ClassMember type) {
    List<ComponentMember> all = type.scope().components();
    return type.definition().getKind() == ClassKind.FUNCTION
        ? new Signature(having(Causality.INPUT, all), having(Causality.OUTPUT, all))
        : new Signature(all.stream().filter(Signature::canBeGiven).toList(), List.of());
  }

  static boolean hasDefault(ComponentMember input) {
    return input.modifier().layers().stream().anyMatch(Modifier.Layer::hasValue);
  }

  /** How many dimensions a component has. */
  static int rank(ComponentMember member) {
    return member.dimensions().stream().mapToInt(list -> list.getKey().getItems().size()).sum();
  }

  List<String> names() {
    return inputs.stream().map(Member::name).toList();
  }

  /** What is left when some inputs are bound. */
  Signature without(Set<String> bound) {
    return new Signature(
        inputs.stream().filter(input -> !bound.contains(input.name())).toList(), outputs);
  }

  /** Gives each argument the name of its input, and allows inputs to be left out. */
  Map<String, Value> name(Arguments given) {
    List<String> names = names();
    if (given.all().size() > names.size()) {
      given.exactly(names.size());
    }
    var named = new LinkedHashMap<String, Value>();
    Streams.forEachPair(names.stream(), given.all().stream(), named::put);
    given
        .named()
        .forEach(
            (name, value) -> {
              if (!names.contains(name) || named.put(name, value) != null) {
                throw new Misuse(
                    Fault.ARGUMENTS,
                    given.function()
                        + (names.contains(name)
                            ? " is given twice the input " + name
                            : " has no input " + name + Spelling.hint(name, names)));
              }
            });
    return named;
  }

  /** The same for a call, which must give each input that has no default. */
  Map<String, Value> match(Arguments given) {
    Map<String, Value> named = name(given);
    inputs.stream()
        .filter(input -> input.causality() == Causality.INPUT)
        .filter(input -> !named.containsKey(input.name()) && !hasDefault(input))
        .findFirst()
        .ifPresent(missing -> given.get(inputs.size(), missing.name()));
    return named;
  }

  /** A record's constructor takes the fields from a model or a block (section 12.6.1). */
  Arguments cast(Arguments given) {
    if (given.all().size() == 1
        && given.all().get(0) instanceof Instance instance
        && Set.of(ClassKind.MODEL, ClassKind.BLOCK)
            .contains(instance.scope().definition().getKind())) {
      return new Arguments(
          given.function(),
          List.of(),
          Maps.toMap(
              Sets.intersection(ImmutableSet.copyOf(names()), instance.names()), instance::get));
    }
    return given;
  }

  private static List<ComponentMember> having(Causality causality, List<ComponentMember> all) {
    return all.stream().filter(member -> member.causality() == causality).toList();
  }

  private static boolean canBeGiven(ComponentMember field) {
    return !field.isFinal()
        && !field.isProtected()
        && !(field.variability() == Variability.CONSTANT && hasDefault(field));
  }
}
