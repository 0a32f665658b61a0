package org.eix.modelica.compiler.provisional.flat;

import org.eix.modelica.compiler.provisional.term.Term;

/**
 * A call of delay(), whose history the simulation must fill.
 *
 * @param lag how far back it reads now
 * @param longest how far back it may read
 */
public record Delay(Term signal, Term lag, Term longest, History history) {}
