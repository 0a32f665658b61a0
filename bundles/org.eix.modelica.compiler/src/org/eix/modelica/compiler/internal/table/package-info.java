/**
 * The tables of the standard library, and their files. They give what its C code gives, as terms
 * with exact derivatives.
 */
package org.eix.modelica.compiler.internal.table;
