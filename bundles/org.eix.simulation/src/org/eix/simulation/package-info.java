/** Simulates Modelica text, with the embedded engine or with OpenModelica. */
package org.eix.simulation;
