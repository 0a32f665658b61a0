package org.eix.modelica.compiler.provisional.flat;

import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.compiler.provisional.term.Term;

/** The attributes min and max of a number that only the simulation knows. One may be infinite. */
public record Limits(String name, Term value, Term min, Term max, EObject declaration) {}
