package org.eix.modelica.compiler.provisional.structure;

import java.util.List;
import java.util.function.UnaryOperator;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.FlatModel;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Variable;

/**
 * A balanced model of index 1 without aliases, in which each equation determines the unknown of the
 * same index.
 *
 * @param aliases puts the variables that were kept into a term of the flat model
 * @param unknowns the derivatives of the states, and all other variables
 * @param incidence for each equation, the unknowns that it could determine
 */
public record Structure(
    FlatModel model,
    UnaryOperator<Term> aliases,
    List<Variable> states,
    List<Symbol> unknowns,
    List<Equation> equations,
    List<int[]> incidence,
    List<StateChoice> choices) {}
