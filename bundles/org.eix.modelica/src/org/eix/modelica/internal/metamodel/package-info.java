/** Makes the Ecore metamodel of a Modelica library. */
package org.eix.modelica.internal.metamodel;
