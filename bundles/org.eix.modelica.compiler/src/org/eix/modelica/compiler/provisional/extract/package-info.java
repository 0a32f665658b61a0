/**
 * What a model can ask of an IFC file through the library EIXIfc. The compiler knows only these
 * answers; a bundle above it reads the file. Provisional: it may change with any release.
 */
package org.eix.modelica.compiler.provisional.extract;
