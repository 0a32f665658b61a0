package org.eix.modelica.provisional.lookup;

import java.util.function.Consumer;
import org.eix.modelica.provisional.parse.Diagnostics;

/** Hands what is found in a class on to a program's diagnostics, as befits whose class it is. */
public record Verdicts(Program program) {
  /**
   * Runs checks of a class. A warning about a library that is not at hand is of no use, and is
   * dropped.
   *
   * @return whether they found no error
   */
  public boolean pass(ClassMember type, Consumer<Diagnostics> checks) {
    var found = new Diagnostics(type.isInReleasedLibrary());
    found.attempt(() -> checks.accept(found));
    found.sorted().stream()
        .filter(diagnostic -> diagnostic.isError() || program.isGiven(type))
        .forEach(program.diagnostics()::add);
    return !found.hasErrors();
  }
}
