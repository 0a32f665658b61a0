/**
 * The external functions that the embedded engine serves in Java (section 12.9). They are a closed
 * list: no name in a model loads native code or a Java class, and none writes a file.
 */
package org.eix.modelica.compiler.internal.external;
