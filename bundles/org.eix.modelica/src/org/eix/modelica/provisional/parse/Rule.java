package org.eix.modelica.provisional.parse;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.Diagnostic;

/**
 * The rules of Modelica 3.6 that the checker holds a text to, each with its section. A rule's name
 * is its issue code, unless flattening finds faults of the same kind: then they share that code.
 */
public enum Rule {
  // Libraries
  LIBRARY_VERSION("18.8.2", Diagnostic.Severity.WARNING);

  private final Optional<Fault> kind;
  private final String section;
  private final Diagnostic.Severity severity;

  Rule(String section) {
    this(section, Diagnostic.Severity.ERROR);
  }

  Rule(String section, Diagnostic.Severity severity) {
    kind = Optional.empty();
    this.section = section;
    this.severity = severity;
  }

  Rule(String section, Fault kind) {
    this.kind = Optional.of(kind);
    this.section = section;
    severity = Diagnostic.Severity.ERROR;
  }

  /** As a diagnostic has it, such as "record-element". */
  public String code() {
    return kind.map(Fault::code).orElse(name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** What each of its messages ends with. */
  public String citation() {
    return "[" + code() + ", section " + section + "]";
  }

  /** Says that a node breaks it. */
  public Diagnostic at(EObject where, String message) {
    return Places.diagnostic(where, severity, code(), message + " " + citation());
  }

  /** The same, to be thrown. */
  public ModelicaException broken(EObject where, String message) {
    return new ModelicaException(at(where, message));
  }
}
