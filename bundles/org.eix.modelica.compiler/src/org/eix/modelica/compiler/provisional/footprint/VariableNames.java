package org.eix.modelica.compiler.provisional.footprint;

import com.google.common.base.Splitter;
import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Lookup;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.EnumerationBody;
import org.eix.modelica.provisional.syntax.EnumerationLiteral;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Variability;

/**
 * Reads the names in another tool's results against the declarations of a model, and gives them the
 * spelling and the order that flattening would.
 */
public final class VariableNames {
  private static final String IDENTIFIER = "(?:\\w++|'(?:[^'\\\\]|\\\\.)*+')";
  private static final Pattern STEP =
      Pattern.compile("\\G(" + IDENTIFIER + ")(?:\\[([^\\]]*+)\\])?(?:\\.|$)");

  private final Scope model;
  private final Map<Scope, List<String>> orders = new HashMap<>();

  /**
   * A scalar of the model.
   *
   * @param foreignName as the tool has it
   * @param name with numbers for all subscripts
   * @param isVariable false for a parameter and for a derivative
   * @param position the place among its siblings and the subscripts of each part of the name
   */
  public record Column(
      String foreignName,
      String name,
      List<Integer> position,
      boolean isOutput,
      boolean isVariable) {}

  public VariableNames(ClassMember model) {
    this.model = model.scope();
  }

  /** The components of the model that are its outputs, or may hold some. */
  public List<String> outputHolders() {
    return model.components().stream()
        .filter(component -> !component.isProtected())
        .filter(
            component ->
                holds(
                    () ->
                        component.causality() == Causality.OUTPUT
                            || isData(component) && component.scope().primitive().isEmpty()))
        .map(Member::name)
        .toList();
  }

  /** In the order of their declarations. The tool's own variables are left out. */
  public List<Column> read(Collection<String> foreignNames) {
    return foreignNames.stream()
        .flatMap(name -> Reach.ifSound(() -> read(name)).stream())
        .sorted(
            Comparator.comparing(
                Column::position, Comparators.lexicographical(Comparator.<Integer>naturalOrder())))
        .toList();
  }

  private Optional<Column> read(String foreignName) {
    if (foreignName.startsWith("der(") && foreignName.endsWith(")")) {
      return read(foreignName.substring("der(".length(), foreignName.length() - 1))
          .map(
              state ->
                  new Column(
                      foreignName, "der(" + state.name() + ")", state.position(), false, false));
    }
    var path = new ArrayList<ComponentMember>();
    var position = new ArrayList<Integer>();
    var name = new StringJoiner(".");
    Scope scope = model;
    int end = 0;
    for (Matcher step = STEP.matcher(foreignName); step.find(); end = step.end()) {
      if (!(scope.member(step.group(1)).orElse(null) instanceof ComponentMember component)) {
        // An expandable connector gains elements that it does not declare.
        return Optional.of(new Column(foreignName, foreignName, position, false, true))
            .filter(column -> !path.isEmpty());
      }
      List<String> subscripts = subscripts(component, step.group(2));
      position.add(
          orders.computeIfAbsent(scope, all -> List.copyOf(all.names())).indexOf(component.name()));
      subscripts.forEach(
          index -> position.add(Objects.requireNonNullElse(Ints.tryParse(index), 0)));
      name.add(
          component.name()
              + (subscripts.isEmpty() ? "" : "[" + String.join(",", subscripts) + "]"));
      path.add(component);
      scope = component.scope();
    }
    return end < foreignName.length() || path.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Column(
                foreignName,
                name.toString(),
                position,
                isOutput(path),
                path.stream().noneMatch(part -> part.variability() == Variability.PARAMETER)));
  }

  private static boolean isOutput(List<ComponentMember> path) {
    return !path.get(0).isProtected()
        && path.subList(0, path.size() - 1).stream().allMatch(VariableNames::isData)
        && path.stream().anyMatch(part -> part.causality() == Causality.OUTPUT);
  }

  private static boolean isData(ComponentMember component) {
    ClassKind kind = component.type().definition().getKind();
    return kind == ClassKind.RECORD || kind == ClassKind.CONNECTOR;
  }

  private static List<String> subscripts(ComponentMember component, String text) {
    if (text == null) {
      return List.of();
    }
    List<String> given = Splitter.on(',').trimResults().splitToList(text);
    if (given.stream().allMatch(index -> Ints.tryParse(index) != null)) {
      return given;
    }
    List<List<String>> literals =
        component.dimensions().stream()
            .flatMap(
                group ->
                    group.getKey().getItems().stream()
                        .map(size -> literals(size, group.getValue())))
            .toList();
    return IntStream.range(0, given.size())
        .mapToObj(
            i -> {
              String literal = given.get(i).substring(given.get(i).lastIndexOf('.') + 1);
              int index = Iterables.get(literals, i, List.of()).indexOf(literal);
              return index < 0 ? given.get(i) : Integer.toString(index + 1);
            })
        .toList();
  }

  /** Those of the enumeration that a dimension names, or else those of Boolean. */
  private static List<String> literals(Expression dimension, Scope scope) {
    if (dimension instanceof Reference reference) {
      Optional<Member> type = Lookup.first(reference, scope).map(Lookup.Found::member);
      for (String part : Iterables.skip(Bodies.parts(reference), 1)) {
        type = type.flatMap(owner -> owner.scope().member(part));
      }
      if (type.flatMap(found -> found.scope().primitive())
              .map(primitive -> primitive.definition().getBody())
              .orElse(null)
          instanceof EnumerationBody enumeration) {
        return enumeration.getLiterals().stream().map(EnumerationLiteral::getName).toList();
      }
    }
    return List.of("false", "true");
  }

  private static boolean holds(Supplier<Boolean> question) {
    return Reach.ifSound(() -> Optional.of(question.get())).orElse(false);
  }
}
