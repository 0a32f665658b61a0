/** The rules that hold for a class as it is written, whatever values its parameters get. */
package org.eix.modelica.internal.check;
