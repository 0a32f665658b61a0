/** Checks Modelica files. {@link org.eix.modelica.ModelicaChecker} is the way in. */
package org.eix.modelica;
