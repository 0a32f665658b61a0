package org.eix.modelica.provisional.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.internal.storage.Version;
import org.eix.modelica.provisional.parse.Literals;
import org.eix.modelica.provisional.syntax.ClassDefinition;
import org.eix.modelica.provisional.syntax.Element;
import org.eix.modelica.provisional.syntax.Modification;
import org.eix.modelica.provisional.syntax.StringLiteral;

/** What the annotation of a top-level class says about versions (section 18.8.2). */
record Release(ClassDefinition definition) {
  /** That one top-level class asks for a version of another. */
  record Use(String user, String library, String version, EObject where) {}

  Release(Element element) {
    this((ClassDefinition) element.getDefinition());
  }

  Optional<String> version() {
    return texts("version").findFirst();
  }

  /** Whether it has a version, and the date on which that came out (section 18.8.4). */
  boolean isPublished() {
    return version().isPresent() && texts("versionDate").findAny().isPresent();
  }

  /** Whether what was written for another version needs no conversion to this one. */
  boolean needsNoConversionFrom(Version other) {
    return texts("conversion", "noneFromVersion").map(Version::of).anyMatch(other::equals);
  }

  List<Use> uses() {
    var uses = new ArrayList<Use>();
    for (String library : entry("uses").children().keySet()) {
      EObject where = entry("uses", library).layers().get(0).source();
      texts("uses", library, "version")
          .forEach(version -> uses.add(new Use(definition.getName(), library, version, where)));
    }
    return uses;
  }

  private Stream<String> texts(String... path) {
    return entry(path).layers().stream()
        .flatMap(layer -> layer.modification().stream())
        .map(Modification::getValue)
        .filter(StringLiteral.class::isInstance)
        .map(value -> Literals.unquote(((StringLiteral) value).getText()));
  }

  private Modifier entry(String... path) {
    return Bodies.entry(definition.getBody().getAnnotation(), path);
  }
}
