/**
 * What another tool needs of a model's text, found without flattening it. Provisional: it may
 * change with any release.
 */
package org.eix.modelica.compiler.provisional.footprint;
