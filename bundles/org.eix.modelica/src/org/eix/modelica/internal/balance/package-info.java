/**
 * Counts the unknowns and the equations of each model and block by itself (section 4.7), with the
 * values that its parameters have. {@link org.eix.modelica.internal.balance.BalanceChecker} is the
 * way in.
 */
package org.eix.modelica.internal.balance;
