package org.eix.modelica.provisional.parse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.Diagnostic;

/** Collects diagnostics, each once. */
public final class Diagnostics {
  private final Set<Diagnostic> found = new LinkedHashSet<>();

  private final boolean tolerant;

  public Diagnostics() {
    this(false);
  }

  /** Takes whether they are about a released library. */
  public Diagnostics(boolean tolerant) {
    this.tolerant = tolerant;
  }

  public void add(Diagnostic diagnostic) {
    found.add(diagnostic);
  }

  public void error(EObject where, Fault fault, String message) {
    add(Places.error(where, fault, message));
  }

  public void report(Rule rule, EObject where, String message) {
    boolean warns =
        rule.weight() == Rule.Weight.WARNING || rule.weight() == Rule.Weight.TOLERATED && tolerant;
    add(rule.at(where, warns ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR, message));
  }

  /** Runs a check, and notes the fault that stops it, if any. */
  public void attempt(Runnable check) {
    try {
      check.run();
    } catch (ModelicaException e) {
      add(e.diagnostic());
    }
  }

  /** The same for work with a result. */
  public <T> Optional<T> result(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (ModelicaException e) {
      add(e.diagnostic());
      return Optional.empty();
    }
  }

  public boolean hasErrors() {
    return found.stream().anyMatch(Diagnostic::isError);
  }

  /** In the order of files and places. */
  public List<Diagnostic> sorted() {
    return found.stream().sorted(Diagnostic.BY_PLACE).toList();
  }
}
