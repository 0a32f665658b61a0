/**
 * What an editor needs to know about Modelica, without a user interface. Names are resolved by the
 * same lookup that checks and flattens them.
 */
package org.eix.modelica.internal.ide;
