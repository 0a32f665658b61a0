/**
 * The one name lookup: a tree of classes and components with their modifiers applied, built as far
 * as it is asked about (chapters 5 and 7 of the specification).
 */
package org.eix.modelica.internal.lookup;
