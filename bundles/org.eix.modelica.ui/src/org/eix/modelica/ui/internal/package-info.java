/** The Modelica editor, and the problems of all Modelica files in the workspace. */
package org.eix.modelica.ui.internal;
