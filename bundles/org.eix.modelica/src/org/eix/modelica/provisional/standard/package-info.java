/**
 * Our own version of a part of the Modelica Standard Library. Provisional: it may change with any
 * release.
 */
package org.eix.modelica.provisional.standard;
