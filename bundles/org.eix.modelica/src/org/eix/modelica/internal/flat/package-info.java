/** A model as scalar variables and equations, with every parameter replaced by its value. */
package org.eix.modelica.internal.flat;
