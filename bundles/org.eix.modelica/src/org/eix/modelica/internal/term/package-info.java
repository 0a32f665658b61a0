/**
 * Scalar expressions over the variables of a flat model. Truth values are 0 and 1, and an
 * enumeration's literals count from 1.
 */
package org.eix.modelica.internal.term;
