/**
 * The way from an IFC file to a Modelica package. {@link org.eix.transform.Converter} is the way
 * in.
 */
package org.eix.transform;
