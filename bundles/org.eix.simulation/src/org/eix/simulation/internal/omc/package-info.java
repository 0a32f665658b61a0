/** Hands a model to OpenModelica's compiler omc, and reads what that says and writes. */
package org.eix.simulation.internal.omc;
