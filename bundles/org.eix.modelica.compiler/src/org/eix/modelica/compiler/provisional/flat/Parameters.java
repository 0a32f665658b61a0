package org.eix.modelica.compiler.provisional.flat;

import java.util.Map;
import org.eix.modelica.compiler.provisional.term.Term;

/**
 * The parameters and constants of a model's components by their full names, without the strings. A
 * building has very many, so they are named only when they are asked for.
 */
public interface Parameters {
  Map<String, Term> all();

  /** Those that are outputs of the model itself. */
  Map<String, Term> outputs();
}
