/**
 * The types, sizes and variabilities of expressions in a class as it is written, without flattening
 * it. What cannot be told is unknown, and is never a fault. {@link
 * org.eix.modelica.internal.typing.Typer} is the way in.
 */
package org.eix.modelica.internal.typing;
