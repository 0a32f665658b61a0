package org.eix.modelica.provisional.parse;

import java.util.Locale;

/** The rules that a Modelica text can break. Each is an issue code. */
public enum Fault {
  SYNTAX,
  ENCODING,
  LIMIT,
  STORAGE,
  END_NAME,
  DUPLICATE_NAME,
  UNKNOWN_CLASS,
  /** The real standard library has the class, and the built-in one has not. */
  NOT_BUILT_IN,
  UNKNOWN_NAME,
  UNKNOWN_MODIFIER,
  WRONG_KIND,
  CYCLE,
  VISIBILITY,
  FINAL_MODIFIED,
  NOT_REPLACEABLE,
  DUPLICATE_MODIFIER,
  NOT_CONSTANT,
  ARGUMENTS,
  CONNECTION,
  PARTIAL,
  TYPE,
  SIZE,
  VARIABILITY,
  VALUE,
  UNBOUND,
  CONDITIONAL,
  EQUATION,
  UNBALANCED,
  SINGULAR,
  ASSERTION,
  UNSUPPORTED,
  ASSUMED,
  SIMULATION;

  /** As a diagnostic has it, such as "unknown-class". */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
