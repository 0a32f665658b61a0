package org.eix.modelica.compiler.internal.external;

import java.nio.file.Path;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.provisional.parse.Sources;

/** The place in a model from which an external function is called, and all that it may do there. */
public interface Site {
  /** The file that a name or a URI means. */
  Path file(String name);

  Sources sources();

  void warn(String message);

  /** A number as other engines have it: known when the simulation starts, and not before. */
  Scalar atStart(Scalar number);

  /** Stops the simulation if it gets here. */
  void fail(Scalar message);
}
