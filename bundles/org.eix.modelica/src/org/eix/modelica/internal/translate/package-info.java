/** Turns an assembly of library classes into syntax trees, with names and diagrams. */
package org.eix.modelica.internal.translate;
