package org.eix.modelica.compiler.internal.external;

import java.nio.file.Path;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.provisional.parse.Sources;

/** The place in a model from which an external function is called, and all that it may do there. */
public interface Site {
  /** The call; for one in a block of the standard library, where that block is used. */
  Origin origin();

  /** The file that a name or a URI means. */
  Path file(String name);

  Sources sources();

  void warn(String message);

  /** A rounding as the caller would have it, with its events if it may cause any. */
  Term withEvents(Term rounding);

  /** Stops the simulation if it gets here while a condition holds. */
  void failIf(Term condition, Term message);
}
