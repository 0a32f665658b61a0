package org.eix.modelica.provisional.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.modelica.internal.print.ModelicaPrinter;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ClassMember;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Modifier;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.syntax.ClassKind;
import org.eix.modelica.provisional.syntax.EnumerationBody;
import org.eix.modelica.provisional.syntax.EnumerationLiteral;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Modification;

/** What a class shows to its users, as lines that do not depend on how it was written. */
final class Signature {
  private static final List<String> ATTRIBUTES =
      List.of("quantity", "unit", "displayUnit", "min", "max", "start", "fixed", "nominal");
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w\"])\\+?\\d+\\.?\\d*(e-?\\d+)?");

  private Signature() {}

  /** Takes the class whose protected names make a default the class's own affair. */
  static List<String> of(ClassMember type, ClassMember real) {
    Scope scope = type.scope();
    var lines = new ArrayList<String>();
    lines.add((type.definition().isPartial() ? "partial " : "") + type.definition().getKind());
    annotation(type.definition().getBody().getAnnotation(), "defaultComponentName")
        .ifPresent(lines::add);
    if (scope.primitive().isPresent()) {
      lines.add(attributes(scope));
      return lines;
    }
    boolean ordered = type.definition().getKind() == ClassKind.FUNCTION;
    Stream<String> components =
        scope.components().stream()
            .filter(component -> !scope.hides(component.name()))
            .map(component -> line(component, real.scope()));
    (ordered ? components : components.sorted()).forEach(lines::add);
    return lines;
  }

  private static String line(ComponentMember component, Scope real) {
    boolean primitive = component.scope().primitive().isPresent();
    boolean hasDefault = !component.isFinal() && primitive;
    return Stream.of(
            component.name(),
            component.type().fullName(),
            component.variability(),
            component.causality(),
            component.connection(),
            "final " + component.isFinal(),
            "conditional " + component.condition().isPresent(),
            "rank "
                + component.dimensions().stream()
                    .mapToInt(list -> list.getKey().getItems().size())
                    .sum(),
            primitive ? attributes(component.scope()) : "",
            hasDefault && !usesProtected(component.name(), real)
                ? value(component.modifier()).orElse("no default")
                : "",
            component.type().definition().getKind() == ClassKind.CONNECTOR
                ? placement(component)
                : "")
        .map(Object::toString)
        .collect(Collectors.joining(" "));
  }

  private static boolean usesProtected(String name, Scope real) {
    return real.member(name)
        .flatMap(member -> value(((ComponentMember) member).modifier()))
        .filter(text -> Stream.of(text.split("\\W+")).anyMatch(real::hides))
        .isPresent();
  }

  private static String attributes(Scope scope) {
    Scope primitive = scope.primitive().orElseThrow();
    return primitive.definition().getBody() instanceof EnumerationBody enumeration
        ? enumeration.getLiterals().stream().map(EnumerationLiteral::getName).toList().toString()
        : primitive.type().name()
            + ATTRIBUTES.stream()
                .flatMap(
                    name -> value(primitive.modifier(name)).map(text -> name + "=" + text).stream())
                .toList();
  }

  /** Where the icon has no place of its own, it has that of the diagram. */
  private static String placement(ComponentMember connector) {
    Modification written = connector.component().getAnnotation();
    Function<String, List<String>> layer =
        name ->
            Stream.of("origin", "extent", "rotation")
                .flatMap(key -> annotation(written, "Placement", name, key).stream())
                .toList();
    List<String> diagram = layer.apply("transformation");
    List<String> icon = layer.apply("iconTransformation");
    return diagram + " " + (icon.isEmpty() ? diagram : icon);
  }

  private static Optional<String> annotation(Modification annotation, String... path) {
    return Bodies.annotation(annotation, path).map(Modification::getValue).map(Signature::plain);
  }

  private static Optional<String> value(Modifier modifier) {
    return modifier.layers().stream()
        .filter(Modifier.Layer::hasValue)
        .findFirst()
        .flatMap(Modifier.Layer::modification)
        .map(Modification::getValue)
        .map(Signature::plain);
  }

  /** With one form for each number, and only the last part of each name. */
  private static String plain(Expression expression) {
    String text = ModelicaPrinter.print(expression).replaceAll("\\s", "");
    return text.startsWith("\"")
        ? text
        : NUMBER
            .matcher(text.replaceAll("\\.?([A-Z]\\w*\\.)+", ""))
            .replaceAll(number -> Double.valueOf(number.group()).toString());
  }
}
