package org.eix.modelica.compiler.internal.value;

import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;
import org.eix.modelica.provisional.parse.Rule;

/** An operation does not apply to its operands. Whoever evaluates the expression adds its place. */
public final class Misuse extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Fault fault;

  public Misuse(Fault fault, String message) {
    super(message);
    this.fault = fault;
  }

  /** For a rule that flattening holds a model to, which therefore is of some kind of fault. */
  public Misuse(Rule rule, String message) {
    this(rule.kind().orElseThrow(), message + " " + rule.citation());
  }

  /** For valid Modelica that our own engine cannot simulate. */
  public static Misuse unsupported(String what) {
    return new Misuse(
        Fault.UNSUPPORTED,
        "the embedded engine does not support " + what + "; simulate with --engine openmodelica");
  }

  /** Runs some work, and gives a misuse in it a place. */
  public static <T> T located(EObject where, Supplier<T> work) {
    try {
      return work.get();
    } catch (Misuse misuse) {
      throw misuse.at(where); // NOPMD - The message says all.
    }
  }

  /** Runs some work, and notes the fault that stops it, if any. */
  public static void attempt(EObject where, Diagnostics diagnostics, Runnable work) {
    try {
      diagnostics.attempt(work);
    } catch (Misuse misuse) {
      diagnostics.add(misuse.at(where).diagnostic());
    }
  }

  /** The same with what it concerns before its message. */
  public Misuse about(String subject) {
    return new Misuse(fault, subject + ": " + getMessage());
  }

  public Fault fault() {
    return fault;
  }

  public ModelicaException at(EObject where) {
    return new ModelicaException(where, fault, getMessage());
  }
}
