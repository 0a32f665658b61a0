/** From syntax trees to text. */
package org.eix.modelica.internal.print;
