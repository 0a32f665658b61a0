/** From text to syntax trees, and from trees back to places in the text. */
package org.eix.modelica.internal.parse;
