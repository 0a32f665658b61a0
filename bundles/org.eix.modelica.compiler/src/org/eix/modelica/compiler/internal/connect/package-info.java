/**
 * Turns a model's connections into equations (chapters 9 and 15), and answers what its expressions
 * ask about them. {@link org.eix.modelica.compiler.internal.connect.Network} lists the steps.
 */
package org.eix.modelica.compiler.internal.connect;
